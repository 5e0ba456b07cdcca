import { RANK_TOLERANCE, type ScratchMatrix } from './denseMatrix';
import { kernels } from './kernels';
import { type Scratch, scratchCopy, scratchVector, withScratch } from './scratch';
import { LowerTriangle } from './triangular';
import { addRange, copyOf, dotRange, scale, type Vector, zeroVector } from './vector';

const STRETCH = 256;
/** A triangle of products is filled this many rows at a time. */
const BAND = 16;

function swap(x: Vector, i: number, j: number): void {
  const value = x[i];
  x[i] = x[j];
  x[j] = value;
}

/** A narrow matrix is one panel. */
function panelWidth(columns: number): number {
  return columns > 48 ? 16 : Math.max(columns, 1);
}

/** The QR factorisation of a tall matrix by Householder reflections. It takes over the matrix's storage. */
export class Householder {
  /** Whether every column added something to those before it. */
  readonly isFullRank: boolean = true;
  private readonly diagonal: Vector;

  /** Row k changed places with row swaps[k], in this order. */
  private readonly swaps: number[] = [];

  /** Where rows differ greatly in weight, the light ones keep their digits only if `isPivoted`. */
  constructor(
    private readonly matrix: ScratchMatrix,
    isPivoted = false,
  ) {
    const { rows, columns, data } = matrix;
    this.diagonal = zeroVector(columns);
    const width = panelWidth(columns);
    for (let first = 0; first < columns; first += width) {
      const end = Math.min(first + width, columns);
      for (let k = first; k < end; k++) {
        const v = k * rows + k;
        if (isPivoted) this.raiseLargest(k);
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
      this.reflectByPanel(first, end);
    }
  }

  private raiseLargest(k: number): void {
    const { rows, data } = this.matrix;
    let row = k;
    for (let i = k, start = k * rows, largest = 0; i < rows; i++) {
      if (!(Math.abs(data[start + i]) > largest)) continue;
      largest = Math.abs(data[start + i]);
      row = i;
    }
    this.swaps.push(row);
    for (let start = 0; start < data.length; start += rows) swap(data, start + k, start + row);
  }

  private permute(x: Vector, start: number): void {
    const { swaps } = this;
    for (let k = 0; k < swaps.length; k++) swap(x, start + k, start + swaps[k]);
  }

  /**
   * Applies reflections first..end − 1 to the columns from `end` on. Their
   * weights come from the products of the vectors with the columns and with each other, so all is matrix products.
   */
  private reflectByPanel(first: number, end: number): void {
    const { rows, columns, data } = this.matrix;
    const [width, count, length] = [end - first, columns - end, rows - first];
    if (count === 0) return;
    withScratch(() => {
      const V = scratchVector(width * length);
      for (let k = first; k < end; k++)
        V.set(data.subarray(k * rows + k, (k + 1) * rows), (k - first) * (length + 1));
      const [overlaps, weights] = [scratchVector(width * width), scratchVector(count * width)];
      const rest = data.byteOffset + 8 * (end * rows + first);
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
      for (let start = 0; start < weights.length; start += width)
        for (let k = 1; k < width; k++)
          weights[start + k] += dotRange(overlaps, k * width, weights, start, k);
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

  /** The first rows of Qᵀ · other, one for each column of Q, at the top of `into`. Spoils `other`. */
  leadingRows(other: ScratchMatrix, into: ScratchMatrix): void {
    const { rows, columns: size, data } = this.matrix;
    const count = other.columns;
    for (let j = 0; j < count; j++) {
      this.permute(other.data, j * rows);
      into.data.set(other.data.subarray(j * rows, j * rows + size), j * into.rows);
    }
    withScratch(() => {
      const [tops, overlaps, weights] = [size, size, count].map((length) => scratchVector(length * size));
      // Above each vector is a column of R, so the top square is copied without those.
      for (let k = 0; k < size; k++) tops.set(data.subarray(k * rows + k, k * rows + size), k * size + k);
      const subtractOverlaps = (vectors: number, stride: number, length: number, others: number): void => {
        kernels.subtractDots(weights.byteOffset, size, others, rows, vectors, stride, count, size, length);
        for (let k = 0; k < size; k += BAND) {
          const [at, height] = [overlaps.byteOffset + 8 * k * size, Math.min(BAND, size - k)];
          kernels.subtractDots(
            at,
            size,
            vectors + 8 * k * stride,
            stride,
            vectors,
            stride,
            height,
            k + height,
            length,
          );
        }
      };
      subtractOverlaps(tops.byteOffset, size, size, other.data.byteOffset);
      for (let row = size; row < rows; row += STRETCH)
        subtractOverlaps(
          data.byteOffset + 8 * row,
          rows,
          Math.min(STRETCH, rows - row),
          other.data.byteOffset + 8 * row,
        );
      new LowerTriangle(scale(overlaps, -1), size).divide(weights, count, size);
      kernels.addProduct(
        into.data.byteOffset,
        into.rows,
        weights.byteOffset,
        size,
        1,
        tops.byteOffset,
        size,
        count,
        size,
        size,
      );
    });
  }

  /** x ← Qx in place, with Q square. */
  timesQ(x: Scratch): Scratch {
    for (let k = this.matrix.columns - 1; k >= 0; k--) this.reflectColumns(k, x, 0, 1);
    for (let k = this.swaps.length - 1; k >= 0; k--) swap(x, k, this.swaps[k]);
    return x;
  }

  /** x ← Qᵀx in place. */
  timesQTransposed(x: Scratch): Scratch {
    this.permute(x, 0);
    for (let k = 0; k < this.matrix.columns; k++) this.reflectColumns(k, x, 0, 1);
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
    const x = this.timesQTransposed(scratchCopy(rhs));
    return this.solveR(copyOf(x.subarray(0, this.matrix.columns)));
  }
}
