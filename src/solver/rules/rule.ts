import { dot, norm } from '../../linalg/vector';
import { partsOf, type Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { infeasibility, merit, residual, type Residual } from '../../sdp/residual';
import type { DirectionTraits } from '../directions';
import type { Solve } from '../directions/direction';
import type { Failure } from '../status';

export interface RuleContext {
  problem: Problem;
  /** The user's τ, or the certified one. */
  tau: number;
  eps: number;
  traits: DirectionTraits;
  /** The chosen direction's system at s, factored once for all the solves that `work` makes. */
  factor<Result>(s: Point, target: number, work: (solve: Solve) => Result): Result | Failure;
}

/** The chosen direction at s, which removes F. */
export function directionAt({ factor }: RuleContext, s: Point, target: number, F: Residual): Point | Failure {
  return factor(s, target, (solve) => solve(F));
}

/** What a rule has to show of a step, beyond where it ended. */
export interface Workings {
  /** Where the predictor reached the boundary, or its end. */
  predictor?: Point;
  /** The Newton decrement at the iterate that the step left. */
  decrement?: number;
  /** Of a rule that takes several steps at one μ: whether this is the last of them. */
  isCentred?: boolean;
}

/** One attempt to move on from the current iterate. */
export interface Trial {
  point: Point;
  mu: number;
  merit: number;
  meritBefore: number;
  /** The linear systems solved for it. */
  solves: number;
  /** Why the rule turned it down, if it did. */
  rejection: string | null;
  workings?: Workings;
}

export interface Stepper {
  attempt(s: Point, mu: number): Trial | Failure;
  /** By default the stop test of Algorithm 1.1. */
  isDone?(s: Point, mu: number): boolean;
}

export type Rule = (context: RuleContext) => Stepper;

/** With 1 − τ this small, a shorter step is the same step. */
export const SHORTEST_STEP = 1e-6;
/** The share of the way to the boundary that a damped step goes. */
export const TO_BOUNDARY = 0.98;

export function trialAt(
  { problem }: RuleContext,
  from: Point,
  point: Point,
  mu: number,
  solves: number,
): Trial {
  return {
    point,
    mu,
    merit: merit(problem, point, mu),
    meritBefore: merit(problem, from, mu),
    solves,
    rejection: null,
  };
}

/**
 * Off the path a symmetrised direction lets ‖ZX‖ fall only like √μ. So it stops as solvers do, on the gap and the
 * infeasibility relative to the data, while Gauss-Newton is held to ‖F₀‖ ≤ ε.
 */
export function isOptimal({ problem, traits, eps }: RuleContext, s: Point): boolean {
  const F = residual(problem, s, 0);
  if (!traits.isSymmetrised) return norm(F) <= eps;
  const { X, Z } = partsOf(problem, s);
  const isFeasible = infeasibility(problem, F) <= eps * (1 + norm(problem.b) + norm(problem.C));
  return isFeasible && Math.abs(dot(X, Z)) <= eps * Math.max(1, Math.abs(dot(problem.C, X)));
}
