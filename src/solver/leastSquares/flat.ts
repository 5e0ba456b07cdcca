import { column, gram, inScratch, scratchMatrix, type SingularRange } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { withScratch } from '../../linalg/scratch';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { scale, type Vector } from '../../linalg/vector';
import { jacobian, packResidual } from '../../sdp/jacobian';
import { type Point, unpackPoint } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { LeastSquares, LinearSolver } from './linearSolver';

/** The whole Jacobian through QR on flat arrays: the quickest way while it is tiny. */
export function flatSolver(problem: Problem): LinearSolver {
  return {
    factor: (s, work) => withScratch(() => work(solverAt(problem, s))),
    singularRange: (s) => withScratch(() => singularRange(problem, s)),
  };
}

function solverAt(problem: Problem, s: Point): LeastSquares {
  const qr = new Householder(inScratch(jacobian(problem, s)));
  return (F) =>
    qr.isFullRank ? unpackPoint(problem, qr.leastSquares(scale(packResidual(problem, F), -1))) : null;
}

function singularRange(problem: Problem, s: Point): SingularRange | null {
  const J = inScratch(jacobian(problem, s));
  const { columns } = J;
  const normOf = (squared: Vector): number =>
    Math.sqrt(symmetricEigen(squared, columns, false).values[columns - 1]);
  const max = normOf(gram(J));
  const qr = new Householder(J);
  // σ_min = 1/‖R⁻¹‖. Squaring loses small eigenvalues but never the largest.
  const inverse = scratchMatrix(columns, columns);
  for (let j = 0; j < columns; j++) qr.solveR(column(inverse, j).fill(1, j, j + 1));
  const min = 1 / normOf(gram(inverse));
  return min > 0 && Number.isFinite(max) ? { min, max } : null;
}
