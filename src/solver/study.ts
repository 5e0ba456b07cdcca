import type { Problem } from '../sdp/problem';
import { createLinearSolver } from './leastSquares';
import type { LinearSolver, LinearSolverName } from './leastSquares/linearSolver';
import { type Centre, findCentre } from './path/interior';
import { TruePath } from './path/truePath';
import { finish } from './work';

/** A problem with independent constraints, and all that can be reused from one run of it to the next. */
export class Study {
  readonly linearSolver: LinearSolver;
  readonly path: TruePath;

  constructor(
    readonly problem: Problem,
    linearSolver: LinearSolverName = 'auto',
    centre: Centre | null = finish(findCentre(problem)),
  ) {
    this.linearSolver = createLinearSolver(problem, linearSolver);
    this.path = new TruePath({ problem, linearSolver: this.linearSolver }, centre);
  }
}
