/** What the console reads of collision risk. */
declare namespace Api {
  interface Population {
    hash: string;
    name: string;
    size: number;
    objectsWithElements: number;
    createdAt: string;
    wholeSky: boolean;
    notes: string[];
  }

  interface RiskBasis {
    population: string;
    deadObjects: number;
    workingObjects: number;
    epochMjd2000: number;
    horizonYears: number;
    solarActivity: string;
    assumptions: string[];
    warnings: string[];
    sources: string[];
  }

  /** By its lower corner. */
  type Band = Record<"altitudeKm" | "inclinationDeg" | "fragmentYears", number>;

  interface RankedObject {
    id: number;
    name: string;
    fragmentYears: number | null;
    collisionsPerYear: number | null;
    passesPerYear: number;
    perigeeKm: number;
    apogeeKm: number;
    inclinationDeg: number;
    massKg: number;
    massAssumed: boolean;
    why: string | null;
  }

  interface Ranking {
    catastrophicPerYear: number | null;
    totalFragmentYears: number | null;
    basis: RiskBasis;
    bands: Band[];
    count: number;
    objects: RankedObject[];
  }

  interface FrontPoint {
    launches: number;
    spentMeur: number;
    removed: number;
    removedKg: number;
    removedFragmentYears?: number;
    missions: string[];
  }

  interface Risk {
    share: number;
    collisionsAvoided: number;
    meurPerCollisionAvoided?: number;
    century: Record<"year" | "fragmentsWithout" | "fragmentsWith", number>[];
    left: { id: number; name: string; rank: number; fragmentYears: number; reason: string }[];
    sensitivity: { change: string; removedFragmentYears: number; shareOfBest: number; stillRiskiest: number }[];
    setAside: string[];
    basis: RiskBasis;
  }
}
