import { cgls } from '../../linalg/cgls';
import { largestSingularValue, smallestSingularValue } from '../../linalg/singularValues';
import { seededVector } from '../../linalg/random';
import { addTo, allFinite, norm, plus, scale, zeroVector } from '../../linalg/vector';
import { unknownCount } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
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
    step(s, F) {
      if (!allFinite(s)) return null;
      const J = new RotatedJacobian(problem, s);
      const P = new Preconditioner(J);
      const { size } = J;
      const rhs = scale(J.rotateResidual(F), -1);
      const ds = zeroVector(unknownCount(problem));
      let remainder = rhs;
      for (let pass = 0; pass < REFINEMENTS; pass++) {
        const correction = cgls(J, P, remainder, MAX_ITERATIONS);
        if (!correction) return null;
        remainder = plus(rhs, -1, J.apply(addTo(ds, 1, correction)));
        const allowed = BACKWARD_ERROR * size * (norm(remainder) + size * norm(ds));
        if (norm(J.applyTranspose(remainder)) <= allowed) return J.rotateBack(ds);
      }
      return null;
    },
    singularRange(s) {
      if (!allFinite(s)) return null;
      const J = new RotatedJacobian(problem, s);
      const P = new Preconditioner(J);
      const max = largestSingularValue(J, seededVector(unknownCount(problem), 1), MAX_ITERATIONS);
      const min = smallestSingularValue(J, P, seededVector(P.width, 1), MAX_ITERATIONS);
      return max && min ? { min, max } : null;
    },
  };
}
