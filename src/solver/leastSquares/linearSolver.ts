import type { SingularRange } from '../../linalg/denseMatrix';
import type { Point } from '../../sdp/point';
import type { Residual } from '../../sdp/residual';

export const LINEAR_SOLVERS = ['auto', 'dense'] as const;
export type LinearSolverName = (typeof LINEAR_SOLVERS)[number];

/** The ds that minimises ‖F′(s) ds + F‖, as in (1.8). */
export type LeastSquares = (F: Residual) => Point | null;

/** A way to work with F′(s). Each method gives null rather than a result that cannot be trusted. */
export interface LinearSolver {
  /** Factors F′(s) once, and lends `work` its solver. As with `withScratch`, `work` may be run twice. */
  factor<Result>(s: Point, work: (solve: LeastSquares) => Result): Result;
  singularRange(s: Point): SingularRange | null;
}
