import { type DenseMatrix, RANK_TOLERANCE } from './denseMatrix';
import { addRange, dotRange, type Vector } from './vector';

/** The QR factorisation of a tall matrix by Householder reflections. It takes over the matrix's storage. */
export class Householder {
  /** Whether every column added something to those before it. */
  readonly isFullRank: boolean = true;
  private readonly diagonal: Vector;

  /**
   * With `pivot`, the longest remaining column goes next. Q then suits rows of very different sizes (Cox and
   * Higham, 1998), but R belongs to permuted columns and must not be used.
   */
  constructor(
    private readonly matrix: DenseMatrix,
    pivot = false,
  ) {
    const { rows, columns, data } = matrix;
    this.diagonal = new Float64Array(columns);
    for (let k = 0; k < columns; k++) {
      if (pivot) this.bringLongestColumnTo(k);
      const v = k * rows + k;
      const size = Math.sqrt(dotRange(data, v, data, v, rows - k));
      const above = Math.sqrt(dotRange(data, k * rows, data, k * rows, k));
      if (!(size > RANK_TOLERANCE * above)) this.isFullRank = false;
      if (size === 0) continue;
      // Scaled so that the reflection is I − vvᵀ.
      const normaliser = 1 / Math.sqrt(size * (size + Math.abs(data[v])));
      this.diagonal[k] = data[v] > 0 ? -size : size;
      data[v] -= this.diagonal[k];
      for (let i = v; i < (k + 1) * rows; i++) data[i] *= normaliser;
      this.reflectColumns(k, data, k + 1, columns);
    }
  }

  private bringLongestColumnTo(k: number): void {
    const { rows, columns, data } = this.matrix;
    let longest = k;
    let record = -1;
    for (let j = k; j < columns; j++) {
      const squared = dotRange(data, j * rows + k, data, j * rows + k, rows - k);
      if (squared > record) [longest, record] = [j, squared];
    }
    for (let i = 0; i < rows && longest !== k; i++) {
      const displaced = data[k * rows + i];
      data[k * rows + i] = data[longest * rows + i];
      data[longest * rows + i] = displaced;
    }
  }

  /** Applies reflection k to columns from..to − 1 of `target`, four at a time to load v a quarter as often. */
  private reflectColumns(k: number, target: Vector, from: number, to: number): void {
    const { rows, data } = this.matrix;
    const v = k * rows + k;
    const end = (k + 1) * rows;
    let j = from;
    for (; j + 3 < to; j += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let i = v, p = j * rows + k; i < end; i++, p++) {
        const vi = data[i];
        a += vi * target[p];
        b += vi * target[p + rows];
        c += vi * target[p + 2 * rows];
        d += vi * target[p + 3 * rows];
      }
      for (let i = v, p = j * rows + k; i < end; i++, p++) {
        const vi = data[i];
        target[p] -= a * vi;
        target[p + rows] -= b * vi;
        target[p + 2 * rows] -= c * vi;
        target[p + 3 * rows] -= d * vi;
      }
    }
    for (; j < to; j++) {
      const p = j * rows + k;
      addRange(target, p, -dotRange(data, v, target, p, rows - k), data, v, rows - k);
    }
  }

  /** x ← Qᵀx in place, for one column or several laid end to end. */
  applyQTranspose(x: Vector): Vector {
    const count = x.length / this.matrix.rows;
    for (let k = 0; k < this.matrix.columns; k++) this.reflectColumns(k, x, 0, count);
    return x;
  }

  /** x ← Qx in place. */
  applyQ(x: Vector): Vector {
    for (let k = this.matrix.columns - 1; k >= 0; k--) this.reflectColumns(k, x, 0, 1);
    return x;
  }

  /** x ← R⁻¹x in place. */
  solveR(x: Vector): Vector {
    const { rows, columns, data } = this.matrix;
    for (let k = columns - 1; k >= 0; k--) {
      x[k] /= this.diagonal[k];
      addRange(x, 0, -x[k], data, k * rows, k);
    }
    return x;
  }

  /** x ← R⁻ᵀx in place. */
  solveRTranspose(x: Vector): Vector {
    const { rows, columns, data } = this.matrix;
    for (let k = 0; k < columns; k++) x[k] = (x[k] - dotRange(data, k * rows, x, 0, k)) / this.diagonal[k];
    return x;
  }

  /** The x that minimises ‖matrix · x − rhs‖. */
  leastSquares(rhs: Vector): Vector {
    return this.solveR(this.applyQTranspose(rhs.slice()).subarray(0, this.matrix.columns));
  }
}
