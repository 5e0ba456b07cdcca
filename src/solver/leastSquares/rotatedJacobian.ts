import { addProduct, congruence, multiply, sparseSandwich, transposed } from '../../linalg/blockMatrix';
import type { LinearMap } from '../../linalg/cgls';
import { addTimes, addTransposeTimes, column, type DenseMatrix, zeros } from '../../linalg/denseMatrix';
import { pack, unpack } from '../../linalg/packing';
import { eigensystem } from '../../linalg/spectrum';
import { addTo, norm, plus, type Vector, zeroVector } from '../../linalg/vector';
import { packResidual } from '../../sdp/jacobian';
import { partsOf, type Point, pointOf, unknownCount, unpackPoint } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { type Residual, residualParts } from '../../sdp/residual';

/** Off the path it matters more that Z be diagonal; a little of X settles the basis where Z's eigenvalues cluster. */
const SHARE_OF_X = 0.1;

/**
 * F′(s) in the eigenbasis Q of Z − γX, where near the path X and Z are both almost diagonal. The change of
 * basis is orthogonal, so least squares and singular values are unchanged. Coordinates are packed.
 */
export class RotatedJacobian implements LinearMap {
  readonly X: Vector;
  readonly Z: Vector;
  /** Column i is the packed QᵀAᵢQ. */
  readonly A: DenseMatrix;
  private readonly Q: Vector;
  private readonly QTransposed: Vector;

  constructor(
    readonly problem: Problem,
    s: Point,
  ) {
    const { shape } = problem;
    const { X, Z } = partsOf(problem, s);
    this.QTransposed = eigensystem(shape, plus(Z, (-SHARE_OF_X * norm(Z)) / (norm(X) || 1), X)).rows;
    this.Q = transposed(shape, this.QTransposed);
    this.X = congruence(shape, X, this.Q);
    this.Z = congruence(shape, Z, this.Q);
    this.A = zeros(shape.dimension, problem.A.length);
    problem.A.forEach((Ai, i) => pack(shape, sparseSandwich(shape, this.Q, Ai, this.Q), column(this.A, i)));
  }

  /** An upper bound on σ_max. */
  get size(): number {
    return 1 + norm(this.A.data) + norm(this.X) + norm(this.Z);
  }

  rotateResidual(F: Residual): Vector {
    const { shape } = this.problem;
    const { dual, primal, complementarity } = residualParts(this.problem, F);
    const rotate = (matrix: Vector): Vector =>
      multiply(shape, multiply(shape, this.QTransposed, matrix), this.Q);
    return packResidual(this.problem, pointOf({ X: rotate(dual), y: primal, Z: rotate(complementarity) }));
  }

  rotateBack(packed: Vector): Point {
    const { shape } = this.problem;
    const { X, y, Z } = partsOf(this.problem, unpackPoint(this.problem, packed));
    return pointOf({
      X: congruence(shape, X, this.QTransposed),
      y,
      Z: congruence(shape, Z, this.QTransposed),
    });
  }

  apply(ds: Vector): Vector {
    const { shape } = this.problem;
    const [dX, dy, dZ] = this.split(ds);
    const image = zeroVector(shape.dimension + dy.length + shape.length);
    const [dual, primal, complementarity] = this.split(image);
    addTo(addTimes(dual, this.A, dy), 1, dZ);
    addTransposeTimes(primal, this.A, dX);
    addProduct(shape, complementarity, this.Z, unpack(shape, dX));
    addProduct(shape, complementarity, unpack(shape, dZ), this.X);
    return image;
  }

  applyTranspose(F: Vector): Vector {
    const { shape } = this.problem;
    const [dual, primal, complementarity] = this.split(F);
    const image = zeroVector(unknownCount(this.problem));
    const [dX, dy, dZ] = this.split(image);
    addTimes(pack(shape, multiply(shape, this.Z, complementarity), dX), this.A, primal);
    addTransposeTimes(dy, this.A, dual);
    addTo(pack(shape, multiply(shape, complementarity, this.X), dZ), 1, dual);
    return image;
  }

  /** The first t entries, the next m, and the rest. */
  split(vector: Vector): [Vector, Vector, Vector] {
    const { rows: t, columns: m } = this.A;
    return [vector.subarray(0, t), vector.subarray(t, t + m), vector.subarray(t + m)];
  }
}
