/** What the analyst's screens read of the REST API, beyond api.d.ts. */
declare namespace Api {
  interface Debris {
    meanAnomalyRad: number;
    massKg: number | null;
    areaM2: number | null;
    valueMeur: number | null;
    stayDays: number | null;
    assumedMassKg: number | null;
    assumedAreaM2: number | null;
    type: string;
    status: string;
    owner: string | null;
  }

  /** By key. A key's kind fixes the type of its value. */
  type RuleValues = Record<string, unknown>;

  interface RuleSheet {
    text: string;
    values: RuleValues;
  }

  interface Preset extends RuleSheet {}

  interface RuleKey {
    name: string;
    group: string;
    kind: string;
    meaning: string;
    choices: string[];
    models: string[];
    optional: boolean;
  }

  interface LegMap {
    forbiddenBy: (string | null)[][];
    includesTow: boolean;
  }

  interface Sweep {
    id: string;
    name: string;
    key: string;
    points: { value: string; plan: Plan }[];
  }

  interface Percentile {
    deltaVMps: number;
    propellantKg: number;
    covered: boolean;
    flown: boolean;
  }

  interface StressedStart {
    lateDays: number;
    p50: Percentile | null;
    p95: Percentile | null;
    covered: number;
    unflyable: number;
    reason: string | null;
  }

  interface StressedMission {
    debrisIds: number[];
    plannedMps: number;
    budgetMps: number;
    propellantKg: number;
    comeDown?: number | null;
    starts: StressedStart[];
  }

  interface StressReport {
    seed: number;
    samples: number;
    assumptions: string[];
    missions: StressedMission[];
  }
}
