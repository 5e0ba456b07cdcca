/** Memory grows by pages of this size. */
export const PAGE_BYTES = 65_536;

/** A byte offset in the kernels' memory. */
type Address = number;

/** The four loops in which a solve spends its time. */
export interface Kernels {
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): unknown };
  /** sum += matrix · x, for a matrix stored column by column. */
  addTimes(sum: Address, matrix: Address, rows: number, columns: number, x: Address): void;
  /** sum += matrixᵀ · x. */
  addTransposeTimes(sum: Address, matrix: Address, rows: number, columns: number, x: Address): void;
  /** Applies I − vvᵀ to the first `length` entries of each column of `target`. */
  reflect(target: Address, rows: number, columns: number, v: Address, length: number): void;
  /** sum += left · right, for square matrices stored row by row. */
  addProduct(sum: Address, left: Address, right: Address, size: number): void;
}
