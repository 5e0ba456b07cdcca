import { cgls } from '../../linalg/cgls';
import type { SingularRange } from '../../linalg/denseMatrix';
import { seededVector } from '../../linalg/random';
import { type Scratch, scratchCopy, scratchVector, withScratch } from '../../linalg/scratch';
import { largestSingularValue, smallestSingularValue } from '../../linalg/singularValues';
import { addTo, allFinite, norm, scale } from '../../linalg/vector';
import type { Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import type { Residual } from '../../sdp/residual';
import type { LinearSolver } from './linearSolver';
import { RotatedJacobian } from './rotatedJacobian';
import { TriangularForm } from './triangularForm';

const MAX_ITERATIONS = 1000;
/** A step counts once it is the exact step of a Jacobian this close to ours, relative to its size. */
const BACKWARD_ERROR = 1e-12;
const REFINEMENTS = 3;

/** The same step and singular values without forming F′, at O(mn³ + m²n²). */
export function structuredSolver(problem: Problem): LinearSolver {
  return {
    factor(s, work) {
      if (!allFinite(s)) return work(() => null);
      return withScratch(() => {
        const J = new RotatedJacobian(problem, s);
        const P = new TriangularForm(J);
        return work((F) => withScratch(() => step(J, P, F)));
      });
    },
    singularRange: (s) =>
      allFinite(s) ? withScratch(() => singularRange(new RotatedJacobian(problem, s))) : null,
  };
}

function step(J: RotatedJacobian, P: TriangularForm, F: Residual): Point | null {
  const { size } = J;
  const rhs = scale(J.rotateResidual(F), -1);
  const [ds, gradient] = [J.columns, J.columns].map(scratchVector);
  const remainder = scratchCopy(rhs);
  for (let pass = 0; pass < REFINEMENTS; pass++) {
    // Should rounding spoil the substitution, it still serves as a preconditioner.
    const correction = pass === 0 ? substitute(P, remainder) : cgls(J, remainder, MAX_ITERATIONS, P);
    if (!correction) return null;
    addTo(scale(J.apply(addTo(ds, 1, correction), remainder), -1), 1, rhs);
    const allowed = BACKWARD_ERROR * size * (norm(remainder) + size * norm(ds));
    if (norm(J.applyTranspose(remainder, gradient)) <= allowed) return J.rotateBack(ds);
  }
  return null;
}

function substitute(form: TriangularForm, rhs: Scratch): Scratch | null {
  const coordinates = scratchVector(form.columns);
  const E = cgls(form.remainder, form.reduce(rhs, coordinates), MAX_ITERATIONS);
  if (!E) return null;
  coordinates.set(E, form.columns - E.length);
  return form.apply(coordinates, scratchVector(form.rows));
}

function singularRange(J: RotatedJacobian): SingularRange | null {
  const P = new TriangularForm(J);
  const start = seededVector(P.columns, 1);
  const max = largestSingularValue(J, start.subarray(0, J.columns), MAX_ITERATIONS);
  const min = smallestSingularValue(J, P, start, MAX_ITERATIONS);
  return max && min ? { min, max } : null;
}
