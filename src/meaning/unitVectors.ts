import { createShape } from '../linalg/shape';
import { eigensystem, spectralFunction } from '../linalg/spectrum';
import { combine, dot, norm, scaled, type Vector } from '../linalg/vector';

/** Two orthonormal directions: right and up on the page. */
export type Plane = readonly [Vector, Vector];

/** A part of a unit vector that is shorter than this does not show in a picture. */
const UNSEEN = 0.02;

function rowsOf(matrix: Vector, order: number): Vector[] {
  return Array.from({ length: order }, (_, i) => matrix.slice(i * order, (i + 1) * order));
}

/**
 * The rows of the matrix's square root, each scaled to length 1. Of all its factors this one moves smoothly with the
 * matrix. Negative eigenvalues count as 0.
 */
export function unitVectors(matrix: Vector, order: number): Vector[] {
  const root = spectralFunction(createShape([order]), matrix, (value) => Math.sqrt(Math.max(value, 0)));
  return rowsOf(root, order).map((row) => scaled(row, 1 / (norm(row) || 1)));
}

/** The eigenvectors, from the largest eigenvalue down. */
export function principalAxes(matrix: Vector, order: number): Vector[] {
  return rowsOf(eigensystem(createShape([order]), matrix).rows, order).reverse();
}

/** The plane turned so that the first vector that shows points up, and the next leans right. Eigenvectors alone leave that to rounding. */
export function upright(plane: Plane, vectors: readonly Vector[]): Plane {
  const [x, y] = vectors
    .map((vector) => shadowOf(vector, plane))
    .find((at) => Math.hypot(...at) > UNSEEN) ?? [0, 1];
  const length = Math.hypot(x, y);
  const right = combine(plane, [y / length, -x / length]);
  const lean = vectors.map((vector) => dot(vector, right)).find((part) => Math.abs(part) > UNSEEN) ?? 1;
  return [scaled(right, Math.sign(lean)), combine(plane, [x / length, y / length])];
}

export function shadowOf(vector: Vector, [right, up]: Plane): [number, number] {
  return [dot(vector, right), dot(vector, up)];
}

/** Whether a picture in the plane shows the vectors as they are. */
export function lieIn(plane: Plane, vectors: readonly Vector[]): boolean {
  return vectors.every((vector) => Math.hypot(...shadowOf(vector, plane)) ** 2 > 1 - UNSEEN ** 2);
}
