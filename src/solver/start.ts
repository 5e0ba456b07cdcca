import { identity } from '../linalg/blockMatrix';
import { fromUpperTriangle } from '../linalg/packing';
import { seededVector } from '../linalg/random';
import { norm, plus, zeroVector } from '../linalg/vector';
import { partsOf, type Point, pointOf, unknownCount, unpackPoint } from '../sdp/point';
import { dualSlack } from '../sdp/problem';
import type { Settings } from './settings';
import type { Study } from './study';

/** s₀, or null where it needs s_μ₀ and that cannot be had. */
export function startingPoint(study: Study, settings: Settings): Point | null {
  const { problem } = study;
  if (settings.start === 'identity') {
    const root = identity(problem.shape, Math.sqrt(settings.mu0));
    return pointOf({ X: root, y: zeroVector(problem.A.length), Z: root });
  }
  if (settings.start === 'point') return givenPoint(study, settings);
  const centre = study.path.at(settings.mu0);
  if (!centre || settings.start === 'centre') return centre;
  const direction = unpackPoint(problem, seededVector(unknownCount(problem), settings.seed));
  return plus(centre, settings.offset / norm(direction), direction);
}

function givenPoint(study: Study, { x0, y0, z0, mu0 }: Settings): Point | null {
  const { problem, original, presolved } = study;
  const centre = x0 && y0 ? null : study.path.at(mu0);
  const defaults = centre && partsOf(problem, centre);
  const X = x0 ? fromUpperTriangle(problem.shape, x0) : defaults?.X;
  // Going through 𝒜*(y) hands the share of each dropped constraint to those it depends on.
  const reduce = (full: readonly number[]): Float64Array =>
    problem === original
      ? Float64Array.from(full)
      : presolved.span.project(plus(original.C, -1, dualSlack(original, Float64Array.from(full))))
          .coefficients;
  const y = y0 ? reduce(y0) : defaults?.y;
  if (!X || !y) return null;
  return pointOf({ X, y, Z: z0 ? fromUpperTriangle(problem.shape, z0) : dualSlack(problem, y) });
}
