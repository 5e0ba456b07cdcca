import { addTo, copyOf, dot, plus, type Vector } from '../../linalg/vector';
import type { Side } from '../../sdp/problem';

export type { Side };

/** A place in a drawing of the feasible set: one to three numbers. */
export type Coordinates = readonly number[];

/** An affine space of X (primal) or y (dual), with orthogonal axes of equal length. */
export interface Chart {
  side: Side;
  origin: Vector;
  axes: Vector[];
  /** Points on the edge of the set's shadow on it, once traced; null if that costs too much. */
  shadow?: Coordinates[] | null;
}

/** The coordinates of the orthogonal projection of X or y onto the chart. */
export function coordinatesOf({ origin, axes }: Chart, variable: Vector): Coordinates {
  const offset = plus(variable, -1, origin);
  return axes.map((axis) => dot(axis, offset) / dot(axis, axis));
}

/** start + Σ weights[i] · directions[i]. */
export function displace(start: Vector, weights: Coordinates, directions: readonly Vector[]): Vector {
  return directions.reduce((sum, direction, i) => addTo(sum, weights[i], direction), copyOf(start));
}

export function along(from: Coordinates, length: number, direction: Coordinates): Coordinates {
  return from.map((value, i) => value + length * direction[i]);
}

export function minus(a: Coordinates, b: Coordinates): Coordinates {
  return along(a, -1, b);
}

export function inner(a: Coordinates, b: Coordinates): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

export function gap(a: Coordinates, b: Coordinates): number {
  return Math.hypot(...minus(a, b));
}

export interface Box {
  min: Coordinates;
  max: Coordinates;
}

export function boxAround(points: readonly Coordinates[], margin = 0): Box {
  const extreme = (pick: (a: number, b: number) => number): number[] =>
    points[0].map((first, i) => points.reduce((most, point) => pick(most, point[i]), first));
  return {
    min: extreme(Math.min).map((value) => value - margin),
    max: extreme(Math.max).map((value) => value + margin),
  };
}

export function middleOf({ min, max }: Box): Coordinates {
  return min.map((value, i) => (value + max[i]) / 2);
}

export function contains({ min, max }: Box, point: Coordinates): boolean {
  return point.every((value, i) => value >= min[i] && value <= max[i]);
}
