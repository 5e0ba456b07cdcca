import { addSquareProduct } from './blockMatrix';
import { kernels } from './kernels';
import { reachable, type Scratch, scratchVector } from './scratch';
import type { Shape } from './shape';
import type { SparseMatrix } from './sparse';
import type { Vector } from './vector';

/**
 * A ↦ leftᵀ · A · right, at a cost that falls with the non-zeros of A. Each result overwrites the one before.
 * For use within `withScratch`.
 */
export function sparseSandwich(shape: Shape, left: Vector, right: Vector): (A: SparseMatrix) => Scratch {
  const [before, after] = [left, right].map(reachable);
  const [dense, half, product] = [shape.length, shape.length, shape.length].map(scratchVector);
  return ({ indices, values }) => {
    product.fill(0);
    let at = 0;
    for (const { size, offset, isDiagonal } of shape.blocks) {
      const end = offset + (isDiagonal ? size : size * size);
      let stop = at;
      while (stop < indices.length && indices[stop] < end) stop++;
      if (isDiagonal) {
        for (; at < stop; at++) product[indices[at]] = left[indices[at]] * values[at] * right[indices[at]];
      } else if (stop - at > size) {
        dense.fill(0, offset, end);
        for (; at < stop; at++) dense[indices[at]] = values[at];
        addSquareProduct(half.fill(0, offset, end), dense, after, offset, size);
        addSquareProduct(product, before, half, offset, size, true);
      } else if (stop > at) {
        // Entry (i, j) adds the outer product of row i of left and row j of right.
        const count = stop - at;
        for (let to = 0; at < stop; at++) {
          const j = (indices[at] - offset) % size;
          for (let k = 0; k < size; k++, to++) {
            dense[to] = values[at] * left[indices[at] - j + k];
            half[to] = right[offset + j * size + k];
          }
        }
        kernels.addProduct(
          product.byteOffset + 8 * offset,
          size,
          dense.byteOffset,
          1,
          size,
          half.byteOffset,
          size,
          size,
          size,
          count,
        );
      }
    }
    return product;
  };
}
