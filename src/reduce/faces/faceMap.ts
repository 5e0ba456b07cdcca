import { addIdentity, congruence, transposed } from '../../linalg/blockMatrix';
import { SemidefiniteSystem, symmetricMatrix } from '../../linalg/semidefiniteSystem';
import { subIndices } from '../../linalg/shape';
import { toDense } from '../../linalg/sparse';
import {
  addTo,
  copyOf,
  dot,
  gather,
  scale,
  scatter,
  tabulate,
  type Vector,
  zeroVector,
} from '../../linalg/vector';
import type { PointParts } from '../../sdp/point';
import { adjoint, dualSlack, type Problem, type Side } from '../../sdp/problem';
import { typicalDiagonal } from '../../sdp/scaling';
import { Border } from './border';

/**
 * One side's matrix is T · R · Tᵀ, where R has entries in `rows` only. Of the other side's matrix M, only those rows
 * of TᵀMT are left, and the way back must find the rest.
 */
export interface FaceMap {
  type: 'face';
  side: Side;
  rows: number[];
  frame: Vector;
  /** The W that shows the face, on the other rows. */
  core: Vector;
  /** The constraints, and so the entries of y, that are left. */
  constraints: number[];
  /** Primal: each dropped constraint's way to move y with no effect on the face. Dual: the way that each yᵢ left moves y. */
  relations: Vector[];
  /** Primal: W = 𝒜*(y). Dual: y where the entries left are 0. */
  y: Vector | null;
  /** What both objectives lose. */
  offset: number;
}

/** Whether the face cuts through a block. Only then can it change the other side's value, or what that attains. */
export function cutsABlock({ shape }: Problem, { rows }: FaceMap): boolean {
  return shape.blocks.some(({ firstRow, size, isDiagonal }) => {
    const count = rows.filter((row) => row >= firstRow && row < firstRow + size).length;
    return !isDiagonal && count > 0 && count < size;
  });
}

export function ontoFace(from: Problem, map: FaceMap, { X, y, Z }: PointParts): PointParts {
  const { shape } = from;
  const indices = subIndices(shape, map.rows);
  const seen = (matrix: Vector): Vector => gather(congruence(shape, matrix, map.frame), indices);
  if (map.side === 'dual') return { X: seen(X), y: gather(y, map.constraints), Z: gather(Z, indices) };
  // This hands the share of each dropped constraint to those that it depends on.
  const dropped = [...y.keys()].filter((i) => !map.constraints.includes(i));
  const moved = dropped.reduce((sum, i, k) => addTo(sum, -y[i], map.relations[k]), copyOf(y));
  return { X: gather(X, indices), y: gather(moved, map.constraints), Z: seen(Z) };
}

export function offFace(from: Problem, map: FaceMap, parts: PointParts): PointParts {
  const { shape, A, b } = from;
  const { frame: T, relations } = map;
  const embed = (matrix: Vector): Vector => scatter(matrix, subIndices(shape, map.rows), shape.length);
  const inverse = addIdentity(shape, scale(copyOf(T), -1), 2);
  const confined = (R: Vector): Vector => congruence(shape, embed(R), transposed(shape, T));

  if (map.side === 'dual') {
    const y = relations.reduce((sum, direction, j) => addTo(sum, parts.y[j], direction), copyOf(map.y!));
    // The equations of the variables that were eliminated must hold too, by the least entries off the face.
    const fixed = [...A.keys()].filter((i) => !map.constraints.includes(i));
    const matrices = fixed.map((i) =>
      congruence(shape, toDense(A[i], shape.length), transposed(shape, inverse)),
    );
    const border = new Border(shape, map, parts.X, typicalDiagonal(from, 'primal'));
    const moves = matrices.map((matrix) => border.weigh(matrix, 1));
    const X = embed(parts.X);
    fit(X, moves, matrices, gather(b, fixed));
    addTo(X, border.lift(X), border.W);
    return { X: congruence(shape, X, inverse), y, Z: confined(parts.Z) };
  }

  const y = scatter(parts.y, map.constraints, A.length);
  if (map.rows.length === shape.order) return { ...parts, y };
  // The dropped constraints' multipliers are free to make the entries of Z off the face small.
  const Z = congruence(shape, dualSlack(from, y), T);
  subIndices(shape, map.rows).forEach((index, i) => (Z[index] = parts.Z[i]));
  const border = new Border(shape, map, parts.Z, typicalDiagonal(from, 'dual'));
  const moves = relations.map((relation) => congruence(shape, adjoint(from, relation), T));
  const tests = moves.map((move) => border.weigh(move, -1));
  fit(Z, moves, tests, zeroVector(moves.length)).forEach((weight, k) => addTo(y, -weight, relations[k]));
  const multiple = border.lift(Z);
  addTo(Z, multiple, border.W);
  return { X: confined(parts.X), y: addTo(y, -multiple, map.y!), Z: congruence(shape, Z, inverse) };
}

/** Adds to `matrix` the combination of `moves` that gives it the `wanted` products with `tests`, and returns its weights. */
function fit(matrix: Vector, moves: Vector[], tests: Vector[], wanted: Vector): Vector {
  const count = moves.length;
  const system = new SemidefiniteSystem(
    symmetricMatrix(count, (i) => (j) => dot(tests[i], moves[j])),
    count,
  );
  const weights = zeroVector(count);
  for (let pass = 0; pass < 3; pass++) {
    const correction = system.solve(tabulate(count, (i) => wanted[i] - dot(tests[i], matrix)));
    moves.forEach((move, k) => addTo(matrix, correction[k], move));
    addTo(weights, 1, correction);
  }
  return weights;
}
