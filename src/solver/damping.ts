import { whitening } from '../linalg/cholesky';
import { stepToBoundary } from '../linalg/spectrum';
import { addTo, copyOf } from '../linalg/vector';
import { partsOf, type Point } from '../sdp/point';
import type { Problem } from '../sdp/problem';

export interface Damped {
  point: Point;
  /** The shorter of the two sides' steps. */
  length: number;
}

/**
 * The usual interior-point step from s: X and (y, Z) each take the full step or, if that is shorter, `fraction` of
 * the way to the boundary. With `isJoint` both take the shorter one. Null unless s is inside the cone.
 */
export function damperAt(
  problem: Problem,
  s: Point,
  isJoint = false,
): ((ds: Point, fraction: number) => Damped) | null {
  const { shape } = problem;
  const from = partsOf(problem, s);
  const [primalWhitener, dualWhitener] = [whitening(shape, from.X), whitening(shape, from.Z)];
  if (!primalWhitener || !dualWhitener) return null;
  return (ds, fraction) => {
    const step = partsOf(problem, ds);
    const primal = Math.min(1, fraction * stepToBoundary(shape, primalWhitener, step.X));
    const dual = Math.min(1, fraction * stepToBoundary(shape, dualWhitener, step.Z));
    const length = Math.min(primal, dual);
    if (isJoint) return { point: addTo(copyOf(s), length, ds), length };
    const point = copyOf(s);
    const { X, y, Z } = partsOf(problem, point);
    addTo(X, primal, step.X);
    addTo(y, dual, step.y);
    addTo(Z, dual, step.Z);
    return { point, length };
  };
}
