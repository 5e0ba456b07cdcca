import { congruence, diagonalOf, offDiagonalWeights, transposed } from '../../linalg/blockMatrix';
import { eigensystem } from '../../linalg/spectrum';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { norm, plus, type Vector } from '../../linalg/vector';
import type { Problem } from '../../sdp/problem';

/** Off the path it matters more that Z be diagonal; a little of X settles the basis where Z's eigenvalues cluster. */
const SHARE_OF_X = 0.1;
/** With no row's other entries above this share of its diagonal, taking X and Z as diagonal costs few iterations. */
const NEARLY_DIAGONAL = 0.02;
/** With fewer constraints than this, conjugate gradients are quick wherever the iterate is. */
const MANY_CONSTRAINTS = 20;
/** An exact elimination may cost this many times the orthogonal factors that every preconditioner needs. */
const WORTH = 2.5;

/**
 * The eigenvectors of Z − γX, as rows. But where X and Z are far from commuting in a block that is small enough to
 * eliminate exactly, that block gets the eigenvectors of X.
 */
export function chooseBasis(
  { shape, A }: Problem,
  X: Vector,
  Z: Vector,
): { rows: Vector; exactBlocks: Set<number> } {
  const { rows } = eigensystem(shape, plus(Z, (-SHARE_OF_X * norm(Z)) / (norm(X) || 1), X));
  const exactBlocks = new Set<number>();
  const m = A.length;
  if (m < MANY_CONSTRAINTS) return { rows, exactBlocks };
  const errors = [X, Z].map((matrix) => {
    const rotated = congruence(shape, matrix, transposed(shape, rows));
    const diagonal = diagonalOf(shape, rotated);
    return offDiagonalWeights(shape, rotated).map((weight, i) => Math.sqrt(weight) / Math.abs(diagonal[i]));
  });
  shape.blocks.forEach(({ size, isDiagonal, offset, firstRow }, position) => {
    const count = (size * (size + 1)) / 2;
    const isAffordable = count ** 2 / 3 + 3 * count * m <= WORTH * 8 * m ** 2;
    const isOff = errors.some((error) =>
      error.subarray(firstRow, firstRow + size).some((share) => share > NEARLY_DIAGONAL),
    );
    if (isDiagonal || !isAffordable || !isOff) return;
    exactBlocks.add(position);
    rows.set(symmetricEigen(X.slice(offset, offset + size * size), size, true).vectors, offset);
  });
  return { rows, exactBlocks };
}
