import { addTimes, addTransposeTimes, type DenseMatrix } from './denseMatrix';
import { addRange, addTo, copyOf, dot, norm, scale, type Vector, zeroVector } from './vector';

export interface LinearMap {
  apply(x: Vector): Vector;
  applyTranspose(x: Vector): Vector;
}

/** The share of the right-hand side that the preconditioned gradient must fall to. */
const TOLERANCE = 1e-11;
/** In numbers: 48 MB of past gradients. */
const MAX_REMEMBERED = 6e6;

/** Orthonormal vectors, in panels of four, which is what the matrix products are quickest at. */
class Basis {
  private readonly panels: DenseMatrix[] = [];
  private readonly overlap = zeroVector(4);

  constructor(private readonly rows: number) {}

  add(vector: Vector, length: number): void {
    const { rows, panels } = this;
    if ((panels.at(-1)?.columns ?? 4) === 4) {
      if (4 * rows * panels.length > MAX_REMEMBERED) return;
      panels.push({ rows, columns: 0, data: zeroVector(4 * rows) });
    }
    const panel = panels.at(-1)!;
    addRange(panel.data, rows * panel.columns++, 1 / length, vector, 0, rows);
  }

  removeFrom(vector: Vector): void {
    for (const panel of this.panels)
      addTimes(vector, panel, scale(addTransposeTimes(this.overlap.fill(0), panel, vector), -1));
  }
}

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
  const earlier = new Basis(gradient.length);
  const search = copyOf(gradient);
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
    earlier.add(gradient, Math.sqrt(squared));
    gradient = preconditioner.applyTranspose(J.applyTranspose(residual));
    // Rounding lets old directions back in, and on a degenerate problem CG would find each again and again.
    earlier.removeFrom(gradient);
    if (norm(gradient) <= goal) return x;
    addTo(scale(search, dot(gradient, gradient) / squared), 1, gradient);
  }
  return null;
}
