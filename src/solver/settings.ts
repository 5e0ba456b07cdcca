import { type DirectionName, DIRECTIONS } from './directions';
import type { LinearSolverName } from './leastSquares/linearSolver';
import { type RuleName, RULES } from './rules';

export const STARTS = ['centre', 'identity', 'offset', 'point'] as const;
export type StartName = (typeof STARTS)[number];

export const REDUCE_MODES = ['auto', 'none', 'balance'] as const;
export type ReduceMode = (typeof REDUCE_MODES)[number];

export interface Settings {
  tau: number;
  mu0: number;
  eps: number;
  rule: RuleName;
  start: StartName;
  direction: DirectionName;
  /** How far the `offset` start is from s_μ₀, and the seed of its direction. */
  offset: number;
  seed: number;
  /**
   * The `point` start, matrices as upper triangles. Z defaults to C − 𝒜*(y), and whatever is still missing
   * comes from s_μ₀.
   */
  x0: readonly number[] | null;
  y0: readonly number[] | null;
  z0: readonly number[] | null;
  /** Null leaves the limit to the rule. */
  maxIterations: number | null;
  linearSolver: LinearSolverName;
  /** `none` runs the problem as it stands, and `balance` rescales it as well as reducing it. */
  reduce: ReduceMode;
}

/** Part of version 1 of the link format: changing one would change what old links show. */
export const DEFAULT_SETTINGS: Settings = {
  tau: 0.5,
  mu0: 5,
  eps: 1e-8,
  rule: 'fixed',
  start: 'centre',
  direction: 'gn',
  offset: 0.1,
  seed: 1,
  x0: null,
  y0: null,
  z0: null,
  maxIterations: null,
  linearSolver: 'auto',
  reduce: 'auto',
};

/** Whether each iterate is one full Gauss-Newton step, of which alone the paper's lemmas and theorem speak. */
export function isPaperMethod({ rule, direction }: Pick<Settings, 'rule' | 'direction'>): boolean {
  return RULES[rule].takesFullSteps && !DIRECTIONS[direction].isSymmetrised;
}

/** The steps that Algorithm 1.1 takes if it keeps to the path, where ‖F_τμ‖ = √n (1 − τ) μ by (3.6). */
export function stepsOnPath(order: number, oneMinusTau: number, mu0: number, eps: number): number {
  const stopAt = eps / Math.max(1 - oneMinusTau, Math.sqrt(order) * oneMinusTau);
  return Math.max(0, Math.ceil(Math.log(stopAt / mu0) / Math.log1p(-oneMinusTau)));
}
