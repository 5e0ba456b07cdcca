import { whitening } from '../linalg/cholesky';
import { stepToBoundary } from '../linalg/spectrum';
import { addTo, copyOf, type Vector } from '../linalg/vector';
import { partsOf, type Point } from '../sdp/point';
import type { Problem } from '../sdp/problem';

/**
 * The usual interior-point step: X and (y, Z) each take the full step or, if that is shorter, `fraction` of
 * the way to the boundary. `length` is the shorter of the two. Null unless s is inside the cone.
 */
export function dampedStep(
  problem: Problem,
  s: Point,
  ds: Point,
  fraction: number,
): { point: Point; length: number } | null {
  const point = copyOf(s);
  const { X, y, Z } = partsOf(problem, point);
  const step = partsOf(problem, ds);
  const lengthFor = (matrix: Vector, direction: Vector): number => {
    const whitener = whitening(problem.shape, matrix);
    return whitener ? Math.min(1, fraction * stepToBoundary(problem.shape, whitener, direction)) : NaN;
  };
  const primal = lengthFor(X, step.X);
  const dual = lengthFor(Z, step.Z);
  if (Number.isNaN(primal + dual)) return null;
  addTo(X, primal, step.X);
  addTo(y, dual, step.y);
  addTo(Z, dual, step.Z);
  return { point, length: Math.min(primal, dual) };
}
