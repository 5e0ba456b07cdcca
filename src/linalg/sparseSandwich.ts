import { addSquareProduct, transpose } from './blockMatrix';
import { type Scratch, scratchCopy, scratchVector } from './scratch';
import type { Shape } from './shape';
import type { SparseMatrix } from './sparse';
import { addRange, type Vector } from './vector';

/**
 * A ↦ leftᵀ · A · right, at a cost that falls with the non-zeros of A. Each result overwrites the one before.
 * For use within `withScratch`.
 */
export function sparseSandwich(shape: Shape, left: Vector, right: Vector): (A: SparseMatrix) => Scratch {
  const [before, after] = [transpose(shape, scratchCopy(left)), scratchCopy(right)];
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
      } else if (stop - at > size / 3) {
        dense.fill(0, offset, end);
        for (; at < stop; at++) dense[indices[at]] = values[at];
        addSquareProduct(half.fill(0, offset, end), dense, after, offset, size);
        addSquareProduct(product, before, half, offset, size);
      }
      // Entry (i, j) adds the outer product of row i of left and row j of right.
      for (; at < stop; at++) {
        const j = (indices[at] - offset) % size;
        for (let k = 0; k < size; k++)
          addRange(
            product,
            offset + k * size,
            values[at] * left[indices[at] - j + k],
            right,
            offset + j * size,
            size,
          );
      }
    }
    return product;
  };
}
