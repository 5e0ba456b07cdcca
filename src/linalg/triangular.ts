import { kernels } from './kernels';
import type { Scratch } from './scratch';
import { type Vector, zeroVector } from './vector';

/** Columns are taken this many at a time, so that nearly all the work is in the kernels' products. */
const PANEL = 8;

/** A lower-triangular matrix, row by row in the kernels' memory. */
export class LowerTriangle {
  /** Of the diagonal, which is not read from L. They start as ones. */
  readonly inverses: Vector;

  constructor(
    readonly L: Scratch,
    readonly size: number,
  ) {
    this.inverses = zeroVector(size).fill(1);
  }

  /** Forward substitution within one panel, on the vector that starts at `start`. */
  protected substitute(x: Vector, start: number, first: number, end: number): void {
    const { L, size, inverses } = this;
    for (let j = first; j < end; j++) {
      let value = x[start + j];
      for (let k = first, row = j * size; k < j; k++) value -= x[start + k] * L[row + k];
      x[start + j] = value * inverses[j];
    }
  }

  /** x ← L⁻¹x, for `count` vectors that start `stride` apart. */
  divide(x: Scratch, count = 1, stride = 0): void {
    const { L, size } = this;
    for (let first = 0; first < size; first += PANEL) {
      const end = Math.min(first + PANEL, size);
      kernels.subtractDots(
        x.byteOffset + 8 * first,
        stride,
        x.byteOffset,
        stride,
        L.byteOffset + 8 * first * size,
        size,
        count,
        end - first,
        first,
      );
      for (let i = 0; i < count; i++) this.substitute(x, i * stride, first, end);
    }
  }
}

/** The lower-triangular L with LLᵀ = a symmetric matrix. */
export class CholeskyFactor extends LowerTriangle {
  /**
   * Takes over `L`, of which it reads the lower triangle. `pivotFor` is given what is left of each diagonal entry,
   * and that entry, and says what pivot to use; an infinite one leaves the row out.
   */
  constructor(L: Scratch, size: number, pivotFor: (left: number, whole: number) => number) {
    super(L, size);
    const { inverses } = this;
    const whole = zeroVector(PANEL);
    for (let first = 0; first < size; first += PANEL) {
      const end = Math.min(first + PANEL, size);
      for (let i = first; i < end; i++) whole[i - first] = L[i * size + i];
      const top = L.byteOffset + 8 * first * size;
      kernels.subtractDots(top + 8 * first, size, top, size, top, size, size - first, end - first, first);
      for (let i = first; i < end; i++) {
        this.substitute(L, i * size, first, i);
        let left = L[i * size + i];
        for (let k = i * size + first; k < i * size + i; k++) left -= L[k] * L[k];
        L[i * size + i] = Math.sqrt(pivotFor(left, whole[i - first]));
        inverses[i] = 1 / L[i * size + i];
      }
      for (let i = end; i < size; i++) this.substitute(L, i * size, first, end);
    }
  }
}
