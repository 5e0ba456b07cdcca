import { addTo, dot, norm, plus, scale, type Vector } from './vector';

export interface LinearMap {
  apply(x: Vector): Vector;
  applyTranspose(x: Vector): Vector;
}

/** The share of the right-hand side that the preconditioned gradient must fall to. */
const TOLERANCE = 1e-13;

/**
 * Conjugate gradients for min ‖Jx − rhs‖, where J · preconditioner has nearly orthonormal columns (Björck,
 * Numerical Methods for Least Squares Problems, section 7.4). Null if it has not converged in time.
 */
export function cgls(
  J: LinearMap,
  preconditioner: LinearMap,
  rhs: Vector,
  maxIterations: number,
): Vector | null {
  const residual = rhs.slice();
  const goal = TOLERANCE * norm(rhs);
  let gradient = preconditioner.applyTranspose(J.applyTranspose(residual));
  let search = gradient;
  let x: Vector | null = null;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const direction = preconditioner.apply(search);
    x ??= new Float64Array(direction.length);
    const squared = dot(gradient, gradient);
    if (!Number.isFinite(squared)) return null;
    const image = J.apply(direction);
    const slope = dot(residual, image);
    // The two are equal in exact arithmetic. Once they part, the gradient is rounding noise.
    if (!(Math.abs(slope - squared) < squared / 2)) return x;
    const length = slope / dot(image, image);
    addTo(x, length, direction);
    addTo(residual, -length, image);
    gradient = preconditioner.applyTranspose(J.applyTranspose(residual));
    if (norm(gradient) <= goal) return x;
    search = plus(gradient, 1, scale(search, dot(gradient, gradient) / squared));
  }
  return null;
}
