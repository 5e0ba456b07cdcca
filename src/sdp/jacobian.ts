import { addProduct } from '../linalg/blockMatrix';
import type { DenseMatrix } from '../linalg/denseMatrix';
import { pack } from '../linalg/packing';
import { upperEntries } from '../linalg/shape';
import { toDense } from '../linalg/sparse';
import { addTo, copyOf, type Vector } from '../linalg/vector';
import { partsOf, type Point, pointOf, unknownCount, zeroPoint } from './point';
import { addAdjoint, addConstraintValues, type Problem } from './problem';
import { type Residual, residualParts } from './residual';

/** F′(s) ds, the left side of (1.8). */
export function derivative(problem: Problem, s: Point, ds: Point): Residual {
  const { X, Z } = partsOf(problem, s);
  const { X: dX, y: dy, Z: dZ } = partsOf(problem, ds);
  const image = zeroPoint(problem);
  const { dual, primal, complementarity } = residualParts(problem, image);
  addTo(addAdjoint(dual, 1, problem, dy), 1, dZ);
  addConstraintValues(primal, problem, dX);
  addProduct(problem.shape, addProduct(problem.shape, complementarity, Z, dX), dZ, X);
  return image;
}

/** A residual in the row coordinates of `jacobian`: only the dual rows are symmetric, and packed. */
export function packResidual(problem: Problem, F: Residual): Vector {
  const { dual, primal, complementarity } = residualParts(problem, F);
  return pointOf({ X: pack(problem.shape, dual), y: primal, Z: complementarity });
}

const linearRowsByProblem = new WeakMap<Problem, DenseMatrix>();

/** The Jacobian with its complementarity rows left zero. The other rows do not depend on the point. */
function linearRows(problem: Problem): DenseMatrix {
  let J = linearRowsByProblem.get(problem);
  if (J) return J;
  const { shape, A } = problem;
  const t = shape.dimension;
  const m = A.length;
  const [rows, columns] = [t + m + shape.length, unknownCount(problem)];
  J = { rows, columns, data: new Float64Array(rows * columns) };
  for (let i = 0; i < m; i++) {
    const packed = pack(shape, toDense(A[i], shape.length));
    J.data.set(packed, (t + i) * J.rows);
    for (let e = 0; e < t; e++) J.data[e * J.rows + t + i] = packed[e];
  }
  for (let e = 0; e < t; e++) J.data[(t + m + e) * J.rows + e] = 1;
  linearRowsByProblem.set(problem, J);
  return J;
}

/** F′(s) as a matrix, from packed points to packed residuals. */
export function jacobian(problem: Problem, s: Point): DenseMatrix {
  const { shape, A } = problem;
  const { X, Z } = partsOf(problem, s);
  const { rows, columns, data: template } = linearRows(problem);
  const data = copyOf(template);
  const firstRow = shape.dimension + A.length;
  upperEntries(shape).forEach(({ block, i, j, index }, e) => {
    const { size, offset, isDiagonal } = shape.blocks[block];
    const dX = e * rows + firstRow;
    const dZ = (firstRow + e) * rows + firstRow;
    if (isDiagonal) {
      data[dX + index] = Z[index];
      data[dZ + index] = X[index];
      return;
    }
    // With E the unit symmetric matrix of entry (i, j), the two columns are ZE and EX.
    const weight = i === j ? 0.5 : Math.SQRT1_2;
    for (let k = 0; k < size; k++) {
      const row = offset + k * size;
      data[dX + row + j] += weight * Z[row + i];
      data[dX + row + i] += weight * Z[row + j];
      data[dZ + offset + i * size + k] += weight * X[row + j];
      data[dZ + offset + j * size + k] += weight * X[row + i];
    }
  });
  return { rows, columns, data };
}
