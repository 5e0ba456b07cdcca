import { qrLeastSquares, svdRange } from '../../linalg/mlMatrix';
import { scale } from '../../linalg/vector';
import { jacobian, packResidual } from '../../sdp/jacobian';
import { unpackPoint } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { LinearSolver } from './linearSolver';

/** The reference: the whole Jacobian through ml-matrix's QR and SVD, at O(n⁶). */
export function denseSolver(problem: Problem): LinearSolver {
  return {
    step(s, F) {
      const solution = qrLeastSquares(jacobian(problem, s), scale(packResidual(problem, F), -1));
      return solution && unpackPoint(problem, solution);
    },
    singularRange: (s) => svdRange(jacobian(problem, s)),
  };
}
