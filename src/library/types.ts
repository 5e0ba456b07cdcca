import type { Figures, Matrix, Point, Settings } from '../formats/reportTypes.js';

/** min ⟨C,X⟩ with ⟨Aᵢ,X⟩ = bᵢ and X ⪰ 0, in full symmetric matrices. */
export interface ProblemData {
  C: Matrix;
  A: Matrix[];
  b: number[];
  name?: string;
  /** The orders of the diagonal blocks; a negative one is itself diagonal. */
  blocks?: number[];
}

/** A problem that has been read. It can be sent to a worker. */
export interface Problem {
  readonly name: string;
  readonly order: number;
  readonly constraints: number;
  readonly warnings: readonly string[];
  /** Its form may change with any release. */
  readonly contents: unknown;
}

/** A typed problem, a link, the content of any file that the page opens, or a problem. */
export type Input = string | Uint8Array | ArrayBuffer | ProblemData | Problem;

/** The step towards one target μ, and where a given share of it would lead. */
export interface Step {
  /** The share at which X or Z reaches the boundary of the cone: infinite if neither does, and 0 from outside. */
  longest: number;
  /** ⟨X,Z⟩/n there. */
  gap(length: number): number;
  /** ‖F_μ‖ there. */
  merit(length: number): number;
}

/** Chooses the next target and, by default 1, the share of the step to take. */
export type StepRule = (now: {
  k: number;
  mu: number;
  /** ⟨X,Z⟩/n. */
  gap: number;
  tau: number;
  towards(mu: number): Step;
}) => { mu: number; length?: number };

/** As much of an AbortSignal as is used. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

export interface Options extends Omit<Settings, 'rule'> {
  rule?: Settings['rule'] | StepRule;
  /** Also measures distances, singular values and the theorem's constants, which takes most of the time. */
  diagnostics?: boolean;
  signal?: Signal;
}

export interface Iterate extends Figures, Point {
  /** In the author's own sign. */
  objective: number;
}
