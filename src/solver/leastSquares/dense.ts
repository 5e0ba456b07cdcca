import { qrSolver, svdRange } from '../../linalg/mlMatrix';
import { scale } from '../../linalg/vector';
import { jacobian, packResidual } from '../../sdp/jacobian';
import { unpackPoint } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { LinearSolver } from './linearSolver';

/** The reference: the whole Jacobian through ml-matrix's QR and SVD, at O(n⁶). */
export function denseSolver(problem: Problem): LinearSolver {
  return {
    factor(s, work) {
      const solve = qrSolver(jacobian(problem, s));
      return work((F) => solve && unpackPoint(problem, solve(scale(packResidual(problem, F), -1))));
    },
    singularRange: (s) => svdRange(jacobian(problem, s)),
  };
}
