import { withTransientVectors } from '../../linalg/scratch';
import { addTo, norm } from '../../linalg/vector';
import { isInCone, type Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { centringError, merit, residual, roundingLevel } from '../../sdp/residual';
import { type Damped, damperAt } from '../damping';
import { hkm } from '../directions/hkm';
import type { LinearSolver } from '../leastSquares/linearSolver';
import { isFailure } from '../status';

export interface PathTools {
  problem: Problem;
  linearSolver: LinearSolver;
}

const TO_BOUNDARY = 0.9;
const MAX_NEWTON_STEPS = 40;
const MAX_POLISHING_STEPS = 12;
/** A step that must be cut to this share of its length is jammed against the boundary. */
const USELESS_STEP = 1e-3;
/** Within this proximity Newton's method is quadratic, so a step that fails to halve it has met rounding. */
const CLOSE = 0.1;
/** `roundingLevel` is an estimate; a merit within this factor of it that has stopped halving is noise too. */
const NEAR_ROUNDING = 30;

/** One damped HKM step towards s_μ. It never leaves the cone, and costs far less than a Gauss-Newton step. */
export function newtonStep(problem: Problem, s: Point, mu: number): Damped | null {
  return withTransientVectors(() => {
    const ds = hkm({ problem, s, mu }, (solve) => solve(residual(problem, s, mu)));
    const step = !isFailure(ds) && damperAt(problem, s)?.(ds, TO_BOUNDARY);
    return step ? { ...step, point: step.point.slice() } : null;
  });
}

/** ‖X^½ Z X^½ / μ − I‖, the usual measure of centrality. */
export function proximity(problem: Problem, s: Point, mu: number): number {
  return withTransientVectors(() => {
    const error = centringError(problem, s, mu);
    return error ? norm(error) : Infinity;
  });
}

/** Newton steps from a feasible interior point until `goal` or until they stop helping; null if not close by then. */
export function recentre(problem: Problem, start: Point, mu: number, goal: number): Point | null {
  let s = start;
  let best = proximity(problem, s, mu);
  for (let count = 0; count < MAX_NEWTON_STEPS && best > goal; count++) {
    const step = newtonStep(problem, s, mu);
    if (!step || step.length < USELESS_STEP) break;
    const reached = proximity(problem, step.point, mu);
    if (best < CLOSE && reached > best / 2) break;
    [s, best] = [step.point, reached];
  }
  return best < CLOSE ? s : null;
}

export function isAtRounding(problem: Problem, s: Point, mu: number): boolean {
  return merit(problem, s, mu) <= NEAR_ROUNDING * roundingLevel(problem, s) && isInCone(problem, s);
}

/** Gauss-Newton steps down to rounding level; null unless they end at a root of F_μ inside the cone. */
export function polish({ problem, linearSolver }: PathTools, start: Point, mu: number): Point | null {
  let s = start;
  let previous = Infinity;
  for (let count = 0; count < MAX_POLISHING_STEPS; count++) {
    const F = residual(problem, s, mu);
    const noise = roundingLevel(problem, s);
    const size = norm(F);
    if (size <= noise || (size <= NEAR_ROUNDING * noise && size > previous / 2))
      return isInCone(problem, s) ? s : null;
    if (count > 3 && size > previous) return null;
    const ds = linearSolver.factor(s, (solve) => solve(F));
    if (!ds) return null;
    [s, previous] = [addTo(ds, 1, s), size];
  }
  return null;
}
