import type { SingularRange } from '../../linalg/denseMatrix';
import type { Point } from '../../sdp/point';
import type { Residual } from '../../sdp/residual';

export const LINEAR_SOLVERS = ['auto', 'dense'] as const;
export type LinearSolverName = (typeof LINEAR_SOLVERS)[number];

/** A way to work with F′(s). Each method gives null rather than a result that cannot be trusted. */
export interface LinearSolver {
  /** The ds that minimises ‖F′(s) ds + F‖, as in (1.8). */
  step(s: Point, F: Residual): Point | null;
  singularRange(s: Point): SingularRange | null;
}
