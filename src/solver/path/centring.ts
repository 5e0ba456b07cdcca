import { addTo, norm } from '../../linalg/vector';
import { isInCone, type Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { centringError, residual, roundingLevel } from '../../sdp/residual';
import { dampedStep } from '../damping';
import { hkm } from '../directions/hkm';
import type { LinearSolver } from '../leastSquares/linearSolver';
import { isFailure } from '../status';

export interface PathTools {
  problem: Problem;
  linearSolver: LinearSolver;
}

/** One damped HKM step towards s_μ. It never leaves the cone, and costs far less than a Gauss-Newton step. */
export function newtonStep(tools: PathTools, s: Point, mu: number): { point: Point; length: number } | null {
  const ds = hkm.step({ ...tools, s, mu, F: residual(tools.problem, s, mu) });
  return isFailure(ds) ? null : dampedStep(tools.problem, s, ds, 0.9);
}

/** ‖X^½ Z X^½ / μ − I‖, the usual measure of centrality. */
export function proximity(problem: Problem, s: Point, mu: number): number {
  const error = centringError(problem, s, mu);
  return error ? norm(error) : Infinity;
}

/** Newton steps from a feasible interior point until `goal` or until they stop helping; null if not close by then. */
export function recentre(tools: PathTools, start: Point, mu: number, goal: number): Point | null {
  let s = start;
  let best = proximity(tools.problem, s, mu);
  for (let count = 0; count < 40 && best > goal; count++) {
    const step = newtonStep(tools, s, mu);
    if (!step || step.length < 1e-3) break;
    const reached = proximity(tools.problem, step.point, mu);
    if (best < 0.1 && reached > best / 2) break;
    [s, best] = [step.point, reached];
  }
  return best < 0.1 ? s : null;
}

/** Gauss-Newton steps down to rounding level; null unless they end at a root of F_μ inside the cone. */
export function polish({ problem, linearSolver }: PathTools, start: Point, mu: number): Point | null {
  let s = start;
  let previous = Infinity;
  for (let count = 0; count < 12; count++) {
    const F = residual(problem, s, mu);
    const noise = roundingLevel(problem, s);
    const size = norm(F);
    if (size <= noise || (size <= 30 * noise && size > previous / 2)) return isInCone(problem, s) ? s : null;
    if (count > 3 && size > previous) return null;
    const ds = linearSolver.step(s, F);
    if (!ds) return null;
    [s, previous] = [addTo(ds, 1, s), size];
  }
  return null;
}
