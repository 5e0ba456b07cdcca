import { column, gram, zeros } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { scale, type Vector } from '../../linalg/vector';
import { jacobian, packResidual } from '../../sdp/jacobian';
import { unpackPoint } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { LinearSolver } from './linearSolver';

/** The whole Jacobian through QR on flat arrays: the quickest way while it is tiny. */
export function flatSolver(problem: Problem): LinearSolver {
  return {
    step(s, F) {
      const qr = new Householder(jacobian(problem, s));
      return qr.isFullRank
        ? unpackPoint(problem, qr.leastSquares(scale(packResidual(problem, F), -1)))
        : null;
    },
    singularRange(s) {
      const J = jacobian(problem, s);
      const { columns } = J;
      const normOf = (squared: Vector): number =>
        Math.sqrt(symmetricEigen(squared, columns, false).values[columns - 1]);
      const max = normOf(gram(J));
      const qr = new Householder(J);
      // σ_min = 1/‖R⁻¹‖. Squaring loses small eigenvalues but never the largest.
      const inverse = zeros(columns, columns);
      for (let j = 0; j < columns; j++) qr.solveR(column(inverse, j).fill(1, j, j + 1));
      const min = 1 / normOf(gram(inverse));
      return min > 0 && Number.isFinite(max) ? { min, max } : null;
    },
  };
}
