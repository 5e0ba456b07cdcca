import type { Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { Residual } from '../../sdp/residual';
import type { LinearSolver } from '../leastSquares/linearSolver';
import type { Failure } from '../status';

/** Where a system is set up. Only the barrier's depends on the target μ. */
export interface Site {
  problem: Problem;
  s: Point;
  mu: number;
}

/** The step that removes the residual F: F_μ(s), or that with any other terms in any of its rows. */
export type Solve = (F: Residual) => Point | Failure;

/**
 * Factors a direction's system once, and lends `work` its solver. The factors live in scratch memory, so `work` may
 * be run twice and must have no effect but its result.
 */
export type Factoriser<Needs = { linearSolver: LinearSolver }> = <Result>(
  site: Site & Needs,
  work: (solve: Solve) => Result,
) => Result | Failure;
