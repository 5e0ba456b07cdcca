import { addScratchProduct, congruence, multiply, transpose } from '../../linalg/blockMatrix';
import type { LinearMap } from '../../linalg/cgls';
import {
  addTimes,
  addTransposeTimes,
  column,
  scratchMatrix,
  type ScratchMatrix,
} from '../../linalg/denseMatrix';
import { pack, unpack } from '../../linalg/packing';
import { type Scratch, scratchCopy, scratchVector } from '../../linalg/scratch';
import { cubesOf } from '../../linalg/shape';
import { sparseSandwich } from '../../linalg/sparseSandwich';
import { eigensystem } from '../../linalg/spectrum';
import { addRange, addTo, norm, type Vector } from '../../linalg/vector';
import { packResidual } from '../../sdp/jacobian';
import { partsOf, type Point, pointOf, unknownCount, unpackPoint } from '../../sdp/point';
import { addAdjoint, addConstraintValues, type Problem } from '../../sdp/problem';
import { type Residual, residualParts } from '../../sdp/residual';

/**
 * F′(s) in the eigenbasis Q of Z. The change of basis is orthogonal, so least squares and singular values are
 * unchanged. Coordinates are packed.
 */
export class RotatedJacobian implements LinearMap {
  readonly rows: number;
  readonly columns: number;
  readonly X: Scratch;
  /** The eigenvalues of Z. */
  readonly z: Vector;
  /** Column i is the packed QᵀAᵢQ. */
  readonly A: ScratchMatrix;
  /** An upper bound on σ_max. */
  readonly size: number;
  readonly Q: Scratch;
  private readonly QTransposed: Scratch;
  /** Whether a product with A is quicker through the sparse Aᵢ and two rotations. */
  private readonly isSparse: boolean;
  /** Room for two unpacked matrices, and a packed one. */
  private readonly matrix: Scratch;
  private readonly half: Scratch;
  private readonly packed: Scratch;

  constructor(
    readonly problem: Problem,
    s: Point,
  ) {
    const { shape } = problem;
    const { X, Z } = partsOf(problem, s);
    const basis = eigensystem(shape, Z);
    this.z = basis.values;
    this.QTransposed = scratchCopy(basis.rows);
    this.Q = transpose(shape, scratchCopy(basis.rows));
    this.rows = shape.dimension + problem.A.length + shape.length;
    this.columns = unknownCount(problem);
    [this.matrix, this.half, this.packed] = [shape.length, shape.length, shape.dimension].map(scratchVector);
    this.X = scratchCopy(congruence(shape, X, this.Q));
    this.A = scratchMatrix(shape.dimension, problem.A.length);
    const rotate = sparseSandwich(shape, this.Q, this.Q);
    problem.A.forEach((Ai, i) => pack(shape, rotate(Ai), column(this.A, i)));
    this.size = 1 + norm(this.A.data) + norm(this.X) + norm(this.z);
    this.isSparse = isCheaperUnrotated(problem);
  }

  /** sum += A · dy. */
  addCombination(sum: Scratch, dy: Scratch): Scratch {
    if (!this.isSparse) return addTimes(sum, this.A, dy);
    const { problem, matrix } = this;
    addAdjoint(matrix.fill(0), 1, problem, dy);
    return addTo(sum, 1, pack(problem.shape, this.turn(matrix, this.QTransposed, this.Q), this.packed));
  }

  /** sum += Aᵀ · v. */
  addProducts(sum: Scratch, v: Scratch): Scratch {
    if (!this.isSparse) return addTransposeTimes(sum, this.A, v);
    const { problem, matrix } = this;
    unpack(problem.shape, v, matrix);
    addConstraintValues(sum, problem, this.turn(matrix, this.Q, this.QTransposed));
    return sum;
  }

  /** matrix ← left · matrix · right. */
  private turn(matrix: Scratch, left: Scratch, right: Scratch): Scratch {
    const { shape } = this.problem;
    addScratchProduct(shape, this.half.fill(0), matrix, right);
    return addScratchProduct(shape, matrix.fill(0), left, this.half);
  }

  /** sum += V X, for a packed V. */
  addTimesX(sum: Scratch, V: Vector): Scratch {
    const { shape } = this.problem;
    unpack(shape, V, this.half);
    return addScratchProduct(shape, sum, this.half, this.X);
  }

  /** The transpose of that map. */
  packTimesX(matrix: Scratch, packed: Vector): Vector {
    const { shape } = this.problem;
    return pack(shape, addScratchProduct(shape, this.half.fill(0), matrix, this.X), packed);
  }

  /** product = Z · matrix. */
  private timesZ(matrix: Vector, product: Vector): Vector {
    for (const { size, offset, firstRow, isDiagonal } of this.problem.shape.blocks) {
      const width = isDiagonal ? 1 : size;
      for (let i = 0, at = offset; i < size; i++)
        for (const end = at + width, value = this.z[firstRow + i]; at < end; at++)
          product[at] = value * matrix[at];
    }
    return product;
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

  // The packed X or dual part comes first in every vector, so the whole vector can stand for it.

  apply(ds: Scratch, image: Scratch): Scratch {
    const { A, matrix } = this;
    const { shape } = this.problem;
    const { rows: t, columns: m } = A;
    const dZ = ds.subarray(t + m);
    const complementarity = image.subarray(t + m);
    image.fill(0, t, t + m).set(dZ);
    this.addCombination(image, ds.subarray(t));
    this.addProducts(image.subarray(t), ds);
    this.timesZ(unpack(shape, ds, matrix), complementarity);
    this.addTimesX(complementarity, dZ);
    return image;
  }

  applyTranspose(F: Scratch, image: Scratch): Scratch {
    const { A, matrix } = this;
    const { shape } = this.problem;
    const { rows: t, columns: m } = A;
    const complementarity = F.subarray(t + m);
    pack(shape, this.timesZ(complementarity, matrix), image);
    this.addCombination(image, F.subarray(t));
    this.addProducts(image.fill(0, t, t + m).subarray(t), F);
    this.packTimesX(complementarity, image.subarray(t + m));
    addRange(image, t + m, 1, F, 0, t);
    return image;
  }
}

/** A product with a tall matrix waits for memory, and does about a third as much a second as one of two squares. */
function isCheaperUnrotated({ shape, A }: Problem): boolean {
  const entries = A.reduce((sum, { indices }) => sum + indices.length, 0);
  return 2 * cubesOf(shape) + 15 * (entries + shape.length) < 3 * shape.dimension * A.length;
}
