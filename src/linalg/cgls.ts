import { projectOut, type ScratchMatrix } from './denseMatrix';
import { type Scratch, scratchCopy, scratchVector } from './scratch';
import { addRange, addTo, dot, norm, scale } from './vector';

/** A matrix known by its products. Each overwrites `into`, and returns it. */
export interface LinearMap {
  rows: number;
  columns: number;
  apply(x: Scratch, into: Scratch): Scratch;
  applyTranspose(x: Scratch, into: Scratch): Scratch;
}

/** The share of the right-hand side that the preconditioned gradient must fall to. */
const TOLERANCE = 1e-11;
/** In numbers: 48 MB of past gradients. */
const MAX_REMEMBERED = 6e6;
const PANEL = 8;

/** Orthonormal vectors, in panels, so that memory is taken only as it is needed. */
class Basis {
  private readonly panels: ScratchMatrix[] = [];
  private readonly overlap = scratchVector(PANEL);

  constructor(private readonly rows: number) {}

  add(vector: Scratch, length: number): void {
    const { rows, panels } = this;
    if ((panels.at(-1)?.columns ?? PANEL) === PANEL) {
      if (PANEL * rows * panels.length > MAX_REMEMBERED) return;
      panels.push({ rows, columns: 0, data: scratchVector(PANEL * rows) });
    }
    const panel = panels.at(-1)!;
    addRange(panel.data, rows * panel.columns++, 1 / length, vector, 0, rows);
  }

  removeFrom(vector: Scratch): void {
    for (const panel of this.panels) projectOut(vector, panel, this.overlap);
  }
}

function identityMap(size: number): LinearMap {
  const copy = (x: Scratch, into: Scratch): Scratch => (into.set(x), into);
  return { rows: size, columns: size, apply: copy, applyTranspose: copy };
}

/**
 * Conjugate gradients for min ‖Jx − rhs‖, quick where J · P has nearly orthonormal columns (Björck, Numerical
 * Methods for Least Squares Problems, section 7.4). Null if it has not converged in time.
 */
export function cgls(
  J: LinearMap,
  rhs: Scratch,
  maxIterations: number,
  P = identityMap(J.columns),
): Scratch | null {
  const residual = scratchCopy(rhs);
  const goal = TOLERANCE * norm(rhs);
  const [x, direction, image] = [J.columns, J.columns, J.rows].map(scratchVector);
  const gradient = P.applyTranspose(J.applyTranspose(residual, direction), scratchVector(P.columns));
  const earlier = new Basis(P.columns);
  const search = scratchCopy(gradient);
  let squared = dot(gradient, gradient);
  for (let iteration = 0; iteration < maxIterations && Number.isFinite(squared); iteration++) {
    J.apply(P.apply(search, direction), image);
    const slope = dot(residual, image);
    // The two are equal in exact arithmetic. Once they part, the gradient is rounding noise.
    if (!(Math.abs(slope - squared) < squared / 2)) return x;
    const length = slope / dot(image, image);
    addTo(x, length, direction);
    addTo(residual, -length, image);
    earlier.add(gradient, Math.sqrt(squared));
    P.applyTranspose(J.applyTranspose(residual, direction), gradient);
    // Rounding lets old directions back in, and on a degenerate problem CG would find each again and again.
    earlier.removeFrom(gradient);
    const before = squared;
    squared = dot(gradient, gradient);
    if (Math.sqrt(squared) <= goal) return x;
    addTo(scale(search, squared / before), 1, gradient);
  }
  return null;
}
