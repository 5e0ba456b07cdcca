import { identity } from '../linalg/blockMatrix';
import { fromUpperTriangle } from '../linalg/packing';
import { seededVector } from '../linalg/random';
import { norm, plus, type Vector, zeroVector } from '../linalg/vector';
import { mapForward } from '../reduce/chain';
import { partsOf, type Point, pointOf, unknownCount, unpackPoint } from '../sdp/point';
import { dualSlack } from '../sdp/problem';
import type { Settings } from '../solver/settings';
import type { Setup } from './inquiry';

/** s₀, or null where it needs s_μ₀ and rounding hides that. With no path at all, the identity stands in for s_μ₀. */
export function startingPoint(setup: Setup, settings: Settings): Point | null {
  const { problem, path } = setup.study;
  const { start, mu0, x0, y0, z0 } = settings;
  const root = identity(problem.shape, Math.sqrt(mu0));
  const base =
    start === 'identity' || !path.exists || (start === 'point' && x0 && y0)
      ? pointOf({ X: root, y: zeroVector(problem.A.length), Z: root })
      : path.at(mu0);
  if (!base || start === 'identity' || start === 'centre') return base;
  if (start === 'offset') {
    const direction = unpackPoint(problem, seededVector(unknownCount(problem), settings.seed));
    return plus(base, settings.offset / norm(direction), direction);
  }
  const { shape, A } = setup.given;
  const matrix = (triangle: readonly number[] | null): Vector =>
    triangle ? fromUpperTriangle(shape, triangle) : identity(shape);
  const given = mapForward(setup.chain, {
    X: matrix(x0),
    y: Float64Array.from(y0 ?? A.map(() => 0)),
    Z: matrix(z0),
  });
  const defaults = partsOf(problem, base);
  const y = y0 ? given.y : defaults.y;
  return pointOf({ X: x0 ? given.X : defaults.X, y, Z: z0 ? given.Z : dualSlack(problem, y) });
}
