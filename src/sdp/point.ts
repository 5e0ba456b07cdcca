import { cholesky } from '../linalg/cholesky';
import { pack, unpack } from '../linalg/packing';
import { lambdaMin } from '../linalg/spectrum';
import { dot, norm, type Vector, zeroVector } from '../linalg/vector';
import type { Problem } from './problem';

/** s = (X, y, Z), laid end to end, so that the paper's ‖s‖ is the plain norm. Steps ds look the same. */
export type Point = Vector;

export interface PointParts {
  X: Vector;
  y: Vector;
  Z: Vector;
}

export function zeroPoint({ shape, A }: Problem): Point {
  return zeroVector(2 * shape.length + A.length);
}

/** Views into the point, not copies. */
export function partsOf({ shape: { length } }: Problem, s: Point): PointParts {
  return {
    X: s.subarray(0, length),
    y: s.subarray(length, s.length - length),
    Z: s.subarray(s.length - length),
  };
}

export function pointOf({ X, y, Z }: PointParts): Point {
  const s = zeroVector(X.length + y.length + Z.length);
  s.set(X);
  s.set(y, X.length);
  s.set(Z, X.length + y.length);
  return s;
}

/** 2t + m: the dimension of the space of points, and the number of columns of F′. */
export function unknownCount({ shape, A }: Problem): number {
  return 2 * shape.dimension + A.length;
}

export function packPoint(problem: Problem, s: Point): Vector {
  const { X, y, Z } = partsOf(problem, s);
  return pointOf({ X: pack(problem.shape, X), y, Z: pack(problem.shape, Z) });
}

export function unpackPoint(problem: Problem, packed: Vector): Point {
  const { shape, A } = problem;
  const t = shape.dimension;
  const s = zeroPoint(problem);
  unpack(shape, packed, s);
  for (let i = 0; i < A.length; i++) s[shape.length + i] = packed[t + i];
  unpack(shape, packed.subarray(t + A.length), s.subarray(shape.length + A.length));
  return s;
}

export function objectives(problem: Problem, s: Point): { primal: number; dual: number } {
  const { X, y } = partsOf(problem, s);
  return { primal: dot(problem.C, X), dual: dot(problem.b, y) };
}

/** How far below zero an eigenvalue of this matrix may be from rounding alone. */
export function eigenvalueNoise(matrix: Vector): number {
  return 32 * Number.EPSILON * Math.max(norm(matrix), 1);
}

/** Whether X, Z ⪰ 0 as far as rounding can tell. */
export function isInCone(problem: Problem, s: Point): boolean {
  const { X, Z } = partsOf(problem, s);
  const isSemidefinite = (matrix: Vector): boolean =>
    cholesky(problem.shape, matrix) !== null || lambdaMin(problem.shape, matrix) >= -eigenvalueNoise(matrix);
  return isSemidefinite(X) && isSemidefinite(Z);
}
