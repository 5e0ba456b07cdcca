import { RANK_TOLERANCE, scratchMatrix, type ScratchMatrix } from './denseMatrix';
import { kernels } from './kernels';
import { type Scratch, scratchCopy, scratchVector, withScratch } from './scratch';
import { addRange, copyOf, dotRange, type Vector, zeroVector } from './vector';

const STRETCH = 256;

/** A narrow matrix is one panel. */
function panelWidth(columns: number): number {
  return columns > 48 ? 16 : Math.max(columns, 1);
}

/** The QR factorisation of a tall matrix by Householder reflections. It takes over the matrix's storage. */
export class Householder {
  /** Whether every column added something to those before it. */
  readonly isFullRank: boolean = true;
  private readonly diagonal: Vector;

  constructor(private readonly matrix: ScratchMatrix) {
    const { rows, columns, data } = matrix;
    this.diagonal = zeroVector(columns);
    const width = panelWidth(columns);
    for (let first = 0; first < columns; first += width) {
      const end = Math.min(first + width, columns);
      for (let k = first; k < end; k++) {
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
        this.reflectColumns(k, data, k + 1, end);
      }
      this.reflectByPanel(first, end, data, true);
    }
  }

  /**
   * Applies reflections first..end − 1, in that order or the reverse, to the columns of `target` from `end` on. Their
   * weights come from the products of the vectors with the columns and with each other, so all is matrix products.
   */
  private reflectByPanel(first: number, end: number, target: Scratch, isForward: boolean): void {
    const { rows, columns, data } = this.matrix;
    const [width, count, length] = [end - first, columns - end, rows - first];
    if (count === 0) return;
    withScratch(() => {
      const V = scratchVector(width * length);
      for (let k = first; k < end; k++)
        V.set(data.subarray(k * rows + k, (k + 1) * rows), (k - first) * (length + 1));
      const [overlaps, weights] = [scratchVector(width * width), scratchVector(count * width)];
      const rest = target.byteOffset + 8 * (end * rows + first);
      // In stretches of rows, so that the vectors stay in the cache.
      for (let row = 0; row < length; row += STRETCH) {
        const [at, stretch] = [V.byteOffset + 8 * row, Math.min(STRETCH, length - row)];
        kernels.subtractDots(overlaps.byteOffset, width, at, length, at, length, width, width, stretch);
        kernels.subtractDots(
          weights.byteOffset,
          width,
          rest + 8 * row,
          rows,
          at,
          length,
          count,
          width,
          stretch,
        );
      }
      for (let start = 0; start < weights.length; start += width) {
        if (isForward)
          for (let k = 1; k < width; k++)
            weights[start + k] += dotRange(overlaps, k * width, weights, start, k);
        else
          for (let k = width - 2; k >= 0; k--)
            weights[start + k] += dotRange(
              overlaps,
              k * width + k + 1,
              weights,
              start + k + 1,
              width - k - 1,
            );
      }
      for (let row = 0; row < length; row += STRETCH)
        kernels.addProduct(
          rest + 8 * row,
          rows,
          weights.byteOffset,
          width,
          1,
          V.byteOffset + 8 * row,
          length,
          count,
          Math.min(STRETCH, length - row),
          width,
        );
    });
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
    const width = panelWidth(columns);
    for (let first = width * Math.floor((columns - 1) / width); first >= 0; first -= width) {
      const end = Math.min(first + width, columns);
      this.reflectByPanel(first, end, Q.data, false);
      for (let k = end - 1; k >= first; k--) {
        Q.data[k * rows + k] = 1;
        this.reflectColumns(k, Q.data, k, end);
      }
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
