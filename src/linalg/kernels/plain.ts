import { type Kernels, PAGE_BYTES } from './kernels';
import { addLoop, addTransposeLoop, dotLoop } from './loops';

/** The kernels as ordinary loops, with a memory that behaves like WebAssembly's. */
export function plainKernels(): Kernels {
  let heap = new Float64Array(PAGE_BYTES / 8);
  let integers = new Int32Array(heap.buffer);
  const dot = (a: number, b: number, length: number): number => dotLoop(heap, a >> 3, heap, b >> 3, length);
  const add = (sum: number, factor: number, source: number, length: number): void =>
    addLoop(heap, sum >> 3, factor, heap, source >> 3, length);
  const addTimes: Kernels['addTimes'] = (sum, matrix, rows, columns, x) => {
    for (let j = 0; j < columns; j++) add(sum, heap[(x >> 3) + j], matrix + 8 * j * rows, rows);
  };
  function addSparse(
    sum: number,
    targets: number,
    starts: number,
    count: number,
    values: number,
    entry: (e: number) => number,
  ): void {
    for (let i = 0; i < count; i++)
      for (let e = integers[(starts >> 2) + i]; e < integers[(starts >> 2) + i + 1]; e++)
        heap[(sum >> 3) + integers[(targets >> 2) + i]] += heap[(values >> 3) + e] * entry(e);
  }
  return {
    memory: {
      get buffer() {
        return heap.buffer;
      },
      grow(pages) {
        heap = new Float64Array(heap.length + (pages * PAGE_BYTES) / 8);
        integers = new Int32Array(heap.buffer);
      },
    },
    dot,
    addMultiple: add,
    addTimes,
    addTransposeTimes(sum, matrix, rows, columns, x) {
      for (let j = 0; j < columns; j++) heap[(sum >> 3) + j] += dot(matrix + 8 * j * rows, x, rows);
    },
    reflect(target, rows, columns, v, length) {
      for (let j = 0; j < columns; j++, target += 8 * rows) add(target, -dot(v, target, length), v, length);
    },
    addProduct(sum, sumStride, left, leftStride, leftStep, right, rightStride, rows, columns, inner) {
      for (let i = 0; i < rows; i++)
        for (let k = 0; k < inner; k++)
          add(
            sum + 8 * i * sumStride,
            heap[(left >> 3) + i * leftStride + k * leftStep],
            right + 8 * k * rightStride,
            columns,
          );
    },
    subtractDots(sum, sumStride, left, leftStride, right, rightStride, rows, columns, length) {
      for (let i = 0; i < rows; i++)
        for (let j = 0; j < columns; j++)
          heap[(sum >> 3) + i * sumStride + j] -= dot(
            left + 8 * i * leftStride,
            right + 8 * j * rightStride,
            length,
          );
    },
    addTranspose: (matrix, size, factor) => addTransposeLoop(heap, matrix >> 3, size, factor),
    addSparseDots: (sum, targets, starts, count, places, values, x) =>
      addSparse(sum, targets, starts, count, values, (e) => heap[(x >> 3) + integers[(places >> 2) + e]]),
    addPairProducts(sum, targets, starts, count, rows, columns, values, P, Q, a, b, factor) {
      const product = (i: number, j: number): number => heap[(P >> 3) + i] * heap[(Q >> 3) + j];
      addSparse(sum, targets, starts, count, values, (e) => {
        const [c, d] = [integers[(rows >> 2) + e], integers[(columns >> 2) + e]];
        return (
          factor *
          (product(a + c, b + d) + product(a + d, b + c) + product(b + c, a + d) + product(b + d, a + c))
        );
      });
    },
  };
}
