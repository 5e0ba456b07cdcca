import type { Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { Residual } from '../../sdp/residual';
import type { LinearSolver } from '../leastSquares/linearSolver';
import type { Failure } from '../status';

export interface StepRequest {
  problem: Problem;
  linearSolver: LinearSolver;
  s: Point;
  /** The target. */
  mu: number;
  /** What the step should remove: F_μ(s), or that with only a share of its infeasibility. */
  F: Residual;
}

export interface Direction {
  label: string;
  /** Whether the long-step rule shortens its steps to stay inside the cone, as is usual for it. */
  isDampedWhenLong: boolean;
  step(request: StepRequest): Point | Failure;
}
