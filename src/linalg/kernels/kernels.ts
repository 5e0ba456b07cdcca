/** Memory grows by pages of this size. */
export const PAGE_BYTES = 65_536;

/** A byte offset in the kernels' memory. */
type Address = number;

/** The loops in which a solve spends its time. */
export interface Kernels {
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): unknown };
  dot(left: Address, right: Address, length: number): number;
  /** sum += factor · source. */
  addMultiple(sum: Address, factor: number, source: Address, length: number): void;
  /** sum += matrix · x, for a matrix stored column by column. */
  addTimes(sum: Address, matrix: Address, rows: number, columns: number, x: Address): void;
  /** sum += matrixᵀ · x. */
  addTransposeTimes(sum: Address, matrix: Address, rows: number, columns: number, x: Address): void;
  /** Applies I − vvᵀ to the first `length` entries of each column of `target`. */
  reflect(target: Address, rows: number, columns: number, v: Address, length: number): void;
  /**
   * sum += left · right, where `left` is rows × inner and `right` is inner × columns. Strides count numbers: from
   * one row to the next, and for `left` also from one column to the next, so that it can be read transposed.
   */
  addProduct(
    sum: Address,
    sumStride: number,
    left: Address,
    leftStride: number,
    leftStep: number,
    right: Address,
    rightStride: number,
    rows: number,
    columns: number,
    inner: number,
  ): void;
  /** sum[i][j] −= the product of row i of `left` with row j of `right`, over `length` numbers. */
  subtractDots(
    sum: Address,
    sumStride: number,
    left: Address,
    leftStride: number,
    right: Address,
    rightStride: number,
    rows: number,
    columns: number,
    length: number,
  ): void;
  /** matrix ← factor · (matrix + matrixᵀ). */
  addTranspose(matrix: Address, size: number, factor: number): void;
  /**
   * For each i < count, sum[targets[i]] += Σ values[e] · x[places[e]] over starts[i] ≤ e < starts[i + 1]. The three
   * lists of positions are of 32-bit integers.
   */
  addSparseDots(
    sum: Address,
    targets: Address,
    starts: Address,
    count: number,
    places: Address,
    values: Address,
    x: Address,
  ): void;
  /**
   * The same with factor · (P[a + c] Q[b + d] + P[a + d] Q[b + c] + P[b + c] Q[a + d] + P[b + d] Q[a + c]) in place of x,
   * where c is rows[e] and d is columns[e].
   */
  addPairProducts(
    sum: Address,
    targets: Address,
    starts: Address,
    count: number,
    rows: Address,
    columns: Address,
    values: Address,
    P: Address,
    Q: Address,
    a: number,
    b: number,
    factor: number,
  ): void;
}
