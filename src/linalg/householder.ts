import { RANK_TOLERANCE, scratchMatrix, type ScratchMatrix } from './denseMatrix';
import { kernels } from './kernels';
import { type Scratch, scratchCopy, scratchVector } from './scratch';
import { addRange, copyOf, dotRange, type Vector, zeroVector } from './vector';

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
    private readonly matrix: ScratchMatrix,
    pivot = false,
  ) {
    const { rows, columns, data } = matrix;
    this.diagonal = zeroVector(columns);
    const lengths = pivot ? { squared: zeroVector(columns), measured: zeroVector(columns) } : null;
    for (let k = 0; k < columns; k++) {
      if (lengths) this.bringLongestColumnTo(k, lengths);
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

  /** Squared lengths are updated row by row, and measured afresh once that has cancelled half their digits. */
  private bringLongestColumnTo(
    k: number,
    { squared, measured }: Record<'squared' | 'measured', Vector>,
  ): void {
    const { rows, columns, data } = this.matrix;
    let longest = k;
    for (let j = k; j < columns; j++) {
      if (k > 0) squared[j] -= data[j * rows + k - 1] ** 2;
      if (squared[j] <= 1e-8 * measured[j])
        squared[j] = measured[j] = dotRange(data, j * rows + k, data, j * rows + k, rows - k);
      if (squared[j] > squared[longest]) longest = j;
    }
    if (longest === k) return;
    const displaced = copyOf(data.subarray(k * rows, (k + 1) * rows));
    data.copyWithin(k * rows, longest * rows, (longest + 1) * rows).set(displaced, longest * rows);
    squared[longest] = squared[k];
    measured[longest] = measured[k];
  }

  /** Applies reflection k to columns from..to − 1 of `target`. */
  private reflectColumns(k: number, target: Scratch, from: number, to: number): void {
    const { rows, data } = this.matrix;
    const v = data.byteOffset + 8 * (k * rows + k);
    kernels.reflect(target.byteOffset + 8 * (from * rows + k), rows, to - from, v, rows - k);
  }

  /** The first columns of Q: an orthonormal basis of the matrix's range. */
  basis(): ScratchMatrix {
    const { rows, columns } = this.matrix;
    const Q = scratchMatrix(rows, columns);
    for (let k = columns - 1; k >= 0; k--) {
      Q.data[k * rows + k] = 1;
      this.reflectColumns(k, Q.data, k, columns);
    }
    return Q;
  }

  /** The combination of those columns with these weights. */
  timesQ(weights: Vector): Vector {
    const x = scratchVector(this.matrix.rows);
    x.set(weights);
    for (let k = this.matrix.columns - 1; k >= 0; k--) this.reflectColumns(k, x, 0, 1);
    return copyOf(x);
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
    const x = scratchCopy(rhs);
    for (let k = 0; k < this.matrix.columns; k++) this.reflectColumns(k, x, 0, 1);
    return this.solveR(copyOf(x.subarray(0, this.matrix.columns)));
  }
}
