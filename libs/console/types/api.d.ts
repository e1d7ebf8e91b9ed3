/** The parts of the REST API's answers that the console reads. The services' openapi.yaml files describe them. */
declare namespace Api {
  interface Catalogue {
    hash: string;
    name: string;
    size: number;
    createdAt: string;
  }

  interface CatalogueDetails extends Catalogue {
    format: string;
    setAside: { id: number; name: string; reason: string }[];
    notes: string[];
  }

  interface Debris {
    id: number;
    name: string;
    epochMjd2000: number;
    semiMajorAxisM: number;
    eccentricity: number;
    inclinationRad: number;
    nodeRad: number;
    pericentreArgumentRad: number;
    nodeRateRadPerS: number;
    pericentreRateRadPerS: number;
  }

  interface Preset {
    name: string;
    text: string;
  }

  interface Strategy {
    name: string;
    summary: string;
    parameters: { name: string; summary: string; defaultValue: number; min: number; max: number; whole: boolean }[];
  }

  interface Worker {
    kind: "search" | "transfer";
    threads: number;
  }

  interface Standing {
    costMeur: number;
    launches: number;
    removed: number;
  }

  interface Plan {
    id: string;
    name: string;
    state: "queued" | "running" | "stopping" | "finished" | "stopped" | "failed";
    catalogue: string;
    catalogueSize: number;
    strategy: string;
    parameters: Record<string, number>;
    seed: number;
    timeLimitSeconds: number | null;
    stepLimit: number | null;
    createdAt: string;
    elapsedSeconds: number;
    phase: string | null;
    estimated: Standing | null;
    validated: Standing | null;
    figures: Record<string, number>;
    error: string | null;
    warning: string | null;
  }

  interface HistoryPoint extends Standing {
    elapsedSeconds: number;
    kind: "estimated" | "validated";
  }

  interface Burn {
    epochMjd2000: number;
    deltaVMps: number;
    radialMps: number;
    alongTrackMps: number;
    crossTrackMps: number;
    massBeforeKg: number;
    massAfterKg: number;
  }

  interface Leg {
    fromId: number;
    toId: number;
    departureMjd2000: number;
    arrivalMjd2000: number;
    deltaVMps: number;
    lowestAltitudeKm: number;
    burns: Burn[];
  }

  interface Visit {
    id: number;
    name: string;
    arrivalMjd2000: number;
    departureMjd2000: number;
    massKg?: number;
    arrivalMassKg: number;
    departureMassKg: number;
    nodeRad: number;
    nodeRateRadPerDay: number;
    semiMajorAxisM: number;
    inclinationRad: number;
    massAssumed?: boolean;
    fragmentYears?: number;
    disposal?: Disposal;
  }

  interface Disposal {
    kitKg: number;
    deltaVMps: number;
    perigeeKm: number;
    apogeeKm: number;
    controlled: boolean;
    reentryMjd2000?: number;
    lifetimeDays?: number;
    casualtyRisk?: number;
    casualtyRiskAssumed: boolean;
    rule: "controlled_reentry" | "decay" | "unchecked";
  }

  interface Span {
    startMjd2000: number;
    endMjd2000: number;
  }

  interface Phase extends Span {
    phase: "launch" | "transfer" | "stay" | "tow" | "handover" | "disposal";
    objectId: number;
    deltaVMps: number;
    makeUpMps: number;
    propellantKg: number;
    towedKg: number;
    thrustArcs: number;
    thrustDays: number;
    thrustSpans: Span[];
    lowestAltitudeKm: number;
    endPerigeeKm: number;
    endApogeeKm: number;
    burns: Burn[];
  }

  type Budget = Record<"launch" | "transfers" | "tow" | "proximity" | "drag" | "disposal" | "margin", number>;

  interface LeftObject {
    id: number;
    name: string;
    valueMeur: number;
    massKg?: number;
    massAssumed?: boolean;
    reason?: string;
  }

  interface Mission {
    file: string;
    fixed: boolean;
    startMjd2000: number;
    endMjd2000: number;
    launchMassKg: number;
    deltaVMps: number;
    costMeur: number;
    baseCostMeur: number;
    massCostMeur: number;
    visits: Visit[];
    legs: Leg[];
    costsMeur?: Record<"launch" | "servicer" | "kits" | "operations", number>;
    limitedBy?: string[];
    disposal?: Disposal;
    servicer?: number;
    kits: number;
    budgetMps: Budget;
    massesKg: Record<"dry" | "kits" | "propellant" | "reserve", number>;
    phases: Phase[];
    altitudes: Record<"epochMjd2000" | "perigeeKm" | "apogeeKm", number[]>;
  }

  interface Campaign extends Standing {
    catalogue: string;
    catalogueSize: number;
    baseCostMeur: number;
    massCostMeur: number;
    leftCostMeur: number;
    deltaVMps: number;
    dryMassKg: number;
    model: "gtoc9" | "earth";
    outcome?: "removed" | "serviced";
    objective?: "risk" | "mass" | "count" | "value";
    notes?: string[];
    removedFragmentYears?: number;
    totalFragmentYears?: number;
    front?: FrontPoint[];
    risk?: Risk;
    spentMeur: number;
    removedKg: number;
    assumptions: string[];
    warnings: string[];
    left: LeftObject[];
    missions: Mission[];
  }

  interface Track {
    epochMjd2000: number[];
    altitudeM: number[];
    pericentreAltitudeM: number[];
    apocentreAltitudeM: number[];
    nodeRad: number[];
  }

  interface LegMap {
    departuresMjd2000: number[];
    durationsDays: number[];
    estimatedDeltaVMps: (number | null)[][];
  }

  type LegAnswer = { flown: true; leg: Leg; track: Track; mission: string } | { flown: false; reason: string };

  interface Failure {
    file: string;
    line: number;
    check: string;
    measured: number | null;
    limit: number | null;
    unit: string;
    message: string;
  }

  interface MissionSummary {
    debrisIds: number[];
    deltaVMps: number;
    launchMassKg: number;
    worstMissM: number;
  }

  interface Validation {
    valid: boolean;
    outcome?: string;
    missions: {
      file: string;
      summary: MissionSummary | null;
    }[];
    failures: Failure[];
    removed: number;
    leftIds: number[];
    missionsCostMeur: number;
    deltaVMps: number;
    costMeur: number;
  }

  interface Contest {
    id: string;
    name: string;
    catalogue: string;
    opensAt: string;
    closesAt: string;
    openingBaseCostMeur: number;
    closingBaseCostMeur: number;
    debris: number;
  }

  interface Team {
    rank: number;
    id: string;
    name: string;
    bestScoreMeur: number;
    bestAt: string;
    scoreMeur: number;
    missions: number;
    removed: number;
  }

  interface TeamToken {
    id: string;
    name: string;
    token: string;
  }

  interface Submission {
    id: string;
    file: string;
    receivedAt: string;
    baseCostMeur: number;
    status: "pending" | "accepted" | "invalid" | "conflicting" | "withdrawn" | "replaced";
    replaces: string[];
    reason: string;
    failures: Failure[];
    summary: MissionSummary | null;
  }

  /** A refusal's body. One of a mission that was stored and judged names its submission. */
  interface Problem {
    detail?: string;
    kind?: string;
    keys?: string[];
    values?: ProblemValues;
    submission?: string;
  }

  /** Each kind of refusal has a few of these. */
  type ProblemValues = Partial<
    Record<"id" | "hash" | "user" | "cause" | "opensAt" | "closesAt", string> &
      Record<"line" | "count" | "limitMb", number>
  >;

  interface Leaderboard {
    revision: number;
    teams: Team[];
  }

  interface TeamHistory {
    id: string;
    name: string;
    points: { at: string; scoreMeur: number; missions: number; removed: number }[];
  }
}
