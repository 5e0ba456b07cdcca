import { cgls } from '../../linalg/cgls';
import type { SingularRange } from '../../linalg/denseMatrix';
import { seededVector } from '../../linalg/random';
import { scratchCopy, scratchVector, withScratch } from '../../linalg/scratch';
import { largestSingularValue, smallestSingularValue } from '../../linalg/singularValues';
import { addTo, allFinite, norm, scale } from '../../linalg/vector';
import type { Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { Residual } from '../../sdp/residual';
import type { LinearSolver } from './linearSolver';
import { Preconditioner } from './preconditioner';
import { RotatedJacobian } from './rotatedJacobian';

const MAX_ITERATIONS = 1000;
/** A step counts once it is the exact step of a Jacobian this close to ours, relative to its size. */
const BACKWARD_ERROR = 1e-12;
const REFINEMENTS = 3;

/** The same step and singular values from products with F′ alone, at O(mn³ + m²n²). */
export function structuredSolver(problem: Problem): LinearSolver {
  return {
    factor(s, work) {
      if (!allFinite(s)) return work(() => null);
      return withScratch(() => {
        const J = new RotatedJacobian(problem, s);
        const P = new Preconditioner(J);
        return work((F) => withScratch(() => step(J, P, F)));
      });
    },
    singularRange: (s) =>
      allFinite(s) ? withScratch(() => singularRange(new RotatedJacobian(problem, s))) : null,
  };
}

function step(J: RotatedJacobian, P: Preconditioner, F: Residual): Point | null {
  const { size } = J;
  const rhs = scale(J.rotateResidual(F), -1);
  const [ds, gradient] = [J.columns, J.columns].map(scratchVector);
  const remainder = scratchCopy(rhs);
  for (let pass = 0; pass < REFINEMENTS; pass++) {
    const correction = cgls(J, P, remainder, MAX_ITERATIONS);
    if (!correction) return null;
    addTo(scale(J.apply(addTo(ds, 1, correction), remainder), -1), 1, rhs);
    const allowed = BACKWARD_ERROR * size * (norm(remainder) + size * norm(ds));
    if (norm(J.applyTranspose(remainder, gradient)) <= allowed) return J.rotateBack(ds);
  }
  return null;
}

function singularRange(J: RotatedJacobian): SingularRange | null {
  const P = new Preconditioner(J);
  const start = seededVector(P.columns, 1);
  const max = largestSingularValue(J, start.subarray(0, J.columns), MAX_ITERATIONS);
  const min = smallestSingularValue(J, P, start, MAX_ITERATIONS);
  return max && min ? { min, max } : null;
}
