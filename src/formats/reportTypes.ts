// The JSON report's types, which the library publishes. They name nothing from inside, so that the inside can change.

export type Matrix = number[][];

/** The keys of a link's run; docs/links.md gives their ranges. */
export interface Settings {
  tau?: number;
  mu0?: number;
  eps?: number;
  rule?: 'fixed' | 'certified' | 'adaptive' | 'long' | 'recentre' | 'mehrotra';
  direction?: 'gn' | 'aho' | 'hkm' | 'nt' | 'barrier';
  start?: 'centre' | 'identity' | 'offset' | 'point';
  offset?: number;
  seed?: number;
  x0?: readonly number[] | null;
  y0?: readonly number[] | null;
  z0?: readonly number[] | null;
  maxIterations?: number | null;
  linearSolver?: 'auto' | 'dense';
  reduce?: 'auto' | 'none' | 'balance';
}

export interface Point {
  X: Matrix;
  y: number[];
  Z: Matrix;
}

export interface Figures {
  k: number;
  mu: number;
  merit: number;
  meritBefore: number | null;
  lambdaMinX: number;
  lambdaMinZ: number;
  primalObjective: number;
  dualObjective: number;
  distance?: number | null;
  sigmaMinPath?: number | null;
  sigmaMaxPath?: number | null;
  sigmaMin?: number | null;
  sigmaMax?: number | null;
}

export type Status =
  | 'optimal'
  | 'unattained'
  | 'duality-gap'
  | 'ill-posed'
  | 'primal-infeasible'
  | 'dual-infeasible'
  | 'no-interior'
  | 'outside-cone'
  | 'stalled'
  | 'diverged'
  | 'rank-deficient'
  | 'undefined-direction'
  | 'iteration-limit'
  | 'stopped';

type Finding = { state: 'holds' | 'fails' | 'unknown'; evidence: string };
type Numbers = number | number[] | Matrix;

/** What `centralpath solve --json` prints; docs/command-line.md explains each field. */
export interface Report {
  status: Status;
  message: string;
  warnings: string[];
  name: string;
  objective: number | null;
  accuracy: number | null;
  variables?: Record<string, Numbers | { real: Numbers; imaginary: Numbers }>;
  polynomials?: {
    name: string;
    monomials: string[];
    gram?: Matrix;
    squares?: Matrix;
    coefficients?: number[];
  }[];
  answer: { lower: number | null; upper: number | null; proved: boolean; other: number | null };
  reductions: { kind: string; sentence: string }[];
  settings: Required<Omit<Settings, 'rule'>> & { rule: NonNullable<Settings['rule']> | 'own' };
  steps: number;
  linearSolves: number;
  stepsNotHalved: number;
  leftCone: boolean;
  theorem: { sigmaMin: number; sigmaMax: number; alpha: number; alphaPrinted: number } | null;
  assumption:
    | (Record<'interior' | 'surjective' | 'strict' | 'unique', Finding> & {
        ranks: { X: number; Z: number } | null;
      })
    | null;
  iterates: Figures[];
  rejectedTrials: { k: number; mu: number; merit: number; meritBefore: number; reason: string }[];
  solution: Point | null;
  certificate: { y: number[] } | { X: Matrix } | null;
}
