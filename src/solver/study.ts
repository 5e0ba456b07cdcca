import { presolve, type Presolved } from '../sdp/presolve';
import type { Problem } from '../sdp/problem';
import { createLinearSolver } from './leastSquares';
import type { LinearSolver, LinearSolverName } from './leastSquares/linearSolver';
import { TruePath } from './path/truePath';

/** A problem with all that can be reused from one run of it to the next. */
export class Study {
  readonly presolved: Presolved;
  /** What is solved: the original without its dependent constraints. */
  readonly problem: Problem;
  readonly linearSolver: LinearSolver;
  private cachedPath: TruePath | null = null;

  constructor(
    readonly original: Problem,
    linearSolver: LinearSolverName = 'auto',
  ) {
    this.presolved = presolve(original);
    this.problem = this.presolved.problem;
    this.linearSolver = createLinearSolver(this.problem, linearSolver);
  }

  get path(): TruePath {
    const { problem, linearSolver } = this;
    return (this.cachedPath ??= new TruePath({ problem, linearSolver }, this.presolved.span));
  }
}
