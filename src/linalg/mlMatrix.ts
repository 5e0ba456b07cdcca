import { Matrix, QrDecomposition, SingularValueDecomposition } from 'ml-matrix';
import { column, type DenseMatrix, RANK_TOLERANCE, type SingularRange } from './denseMatrix';
import { allFinite, norm, type Vector } from './vector';

// ml-matrix loops for ever on NaN, and its rank test compares with exact zero, so both are checked here.

function toLibrary({ rows, columns, data }: DenseMatrix): Matrix {
  const matrix = new Matrix(rows, columns);
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) matrix.set(i, j, data[j * rows + i]);
  return matrix;
}

/** Gives the x that minimises ‖matrix · x − rhs‖, by QR; null where the columns are dependent. */
export function qrSolver(matrix: DenseMatrix): ((rhs: Vector) => Vector) | null {
  if (!allFinite(matrix.data)) return null;
  const qr = new QrDecomposition(toLibrary(matrix));
  const R = qr.upperTriangularMatrix;
  for (let j = 0; j < matrix.columns; j++) {
    if (!(Math.abs(R.get(j, j)) > RANK_TOLERANCE * norm(column(matrix, j)))) return null;
  }
  return (rhs) => Float64Array.from(qr.solve(Matrix.columnVector(Array.from(rhs))).getColumn(0));
}

export function svdRange(matrix: DenseMatrix): SingularRange | null {
  if (!allFinite(matrix.data)) return null;
  const values = new SingularValueDecomposition(toLibrary(matrix), {
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
  }).diagonal;
  return { min: values[matrix.columns - 1], max: values[0] };
}
