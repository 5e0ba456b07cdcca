import { sandwich } from '../../linalg/blockMatrix';
import { eigensystem } from '../../linalg/spectrum';
import { dot, norm, scale, type Vector, zeroVector } from '../../linalg/vector';
import type { PointParts } from '../../sdp/point';
import { adjoint } from '../../sdp/problem';
import type { Coordinates } from './coordinates';
import type { Drawn } from './drawn';
import type { Pencil } from './pencil';

/** Every feasible point u has normal · u ≥ level. */
export interface HalfSpace {
  normal: Coordinates;
  level: number;
}

/** More than these would be a tangle. */
const MAX_CUTS = 8;
/** Parts of W smaller than this share of it are rounding. */
const NEGLIGIBLE = 1e-12;

/**
 * Each eigenvector v of the certificate's W ⪰ 0 gives the inequality vᵀM(u)v ≥ 0, and these sum to −1 ≥ 0. So the
 * half-spaces have no point in common. Empty where that makes no picture.
 */
export function cutsOf(
  { problem, side }: Drawn,
  { shape, base, directions }: Pencil,
  { X, y }: PointParts,
): HalfSpace[] {
  const W = side === 'dual' ? X : scale(adjoint(problem, y), -1);
  const { values, rows } = eigensystem(shape, W);
  const projectors = [...values.keys()]
    .filter((i) => values[i] > NEGLIGIBLE * norm(W))
    .map((i): Vector =>
      sandwich(shape, rows, zeroVector(shape.length).fill(1, shape.diagonal[i], shape.diagonal[i] + 1), rows),
    );
  const cuts = projectors
    .map((P) => ({ normal: directions.map((D) => dot(D, P)), level: -dot(base, P) }))
    .filter(({ normal }) => normal.some((slope, i) => Math.abs(slope) > NEGLIGIBLE * norm(directions[i])));
  const dropped = projectors.filter((P) =>
    directions.every((D) => Math.abs(dot(D, P)) <= NEGLIGIBLE * norm(D)),
  );
  // A constant inequality that fails is the whole story, and has no line to draw.
  return cuts.length > MAX_CUTS || dropped.some((P) => dot(base, P) < 0) ? [] : cuts;
}
