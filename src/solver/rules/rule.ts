import type { Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { Residual } from '../../sdp/residual';
import type { Failure } from '../status';

export interface RuleContext {
  problem: Problem;
  /** The user's τ, or the certified one. */
  tau: number;
  eps: number;
  /** The chosen direction at s, towards `target`. */
  direction(s: Point, target: number, F: Residual): Point | Failure;
  isDampedWhenLong: boolean;
}

/** One attempt to move from the current iterate to a smaller μ. */
export interface Trial {
  point: Point;
  mu: number;
  merit: number;
  meritBefore: number;
  /** The linear systems solved for it. */
  solves: number;
  /** Why the rule turned it down, if it did. */
  rejection: string | null;
}

export type Stepper = (s: Point, mu: number) => Trial | Failure;

export interface Rule {
  label: string;
  description: string;
  /** Whether τ stays the same, so that the number of steps can be predicted. */
  keepsTau: boolean;
  defaultIterationLimit: number;
  begin(context: RuleContext): Stepper;
}

/** With 1 − τ this small, a shorter step is the same step. */
export const SHORTEST_STEP = 1e-6;
