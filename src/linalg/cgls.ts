import { addTo, copyOf, dot, norm, plus, scaled, type Vector, zeroVector } from './vector';

export interface LinearMap {
  apply(x: Vector): Vector;
  applyTranspose(x: Vector): Vector;
}

/** The share of the right-hand side that the preconditioned gradient must fall to. */
const TOLERANCE = 1e-11;
/** In numbers: 48 MB of past gradients. */
const MAX_REMEMBERED = 6e6;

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
  const residual = copyOf(rhs);
  const goal = TOLERANCE * norm(rhs);
  let gradient = preconditioner.applyTranspose(J.applyTranspose(residual));
  const earlier: Vector[] = [];
  let search = gradient;
  let x: Vector | null = null;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const direction = preconditioner.apply(search);
    x ??= zeroVector(direction.length);
    const squared = dot(gradient, gradient);
    if (!Number.isFinite(squared)) return null;
    const image = J.apply(direction);
    const slope = dot(residual, image);
    // The two are equal in exact arithmetic. Once they part, the gradient is rounding noise.
    if (!(Math.abs(slope - squared) < squared / 2)) return x;
    const length = slope / dot(image, image);
    addTo(x, length, direction);
    addTo(residual, -length, image);
    if (earlier.length * gradient.length < MAX_REMEMBERED)
      earlier.push(scaled(gradient, 1 / Math.sqrt(squared)));
    gradient = preconditioner.applyTranspose(J.applyTranspose(residual));
    // Rounding lets old directions back in, and on a degenerate problem CG would find each again and again.
    for (const other of earlier) addTo(gradient, -dot(other, gradient), other);
    if (norm(gradient) <= goal) return x;
    search = plus(gradient, dot(gradient, gradient) / squared, search);
  }
  return null;
}
