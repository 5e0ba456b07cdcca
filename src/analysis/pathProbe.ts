import type { SingularRange } from '../linalg/denseMatrix';
import type { Point } from '../sdp/point';
import { roundingLevel } from '../sdp/residual';
import type { Study } from '../solver/study';

/** A point of the true path with what the paper's bounds need to know about it. */
export interface PathSample {
  point: Point;
  sigma: SingularRange;
  /** How far rounding may have moved the point. */
  noise: number;
}

const CACHE_BYTES = 32e6;
const MAX_CACHED = 2000;
const caches = new WeakMap<Study, Map<number, PathSample | null>>();

/** Null where double precision cannot tell s_μ, or its σ_min, from noise. */
export function probePath(study: Study, mu: number): PathSample | null {
  const cache = caches.get(study) ?? new Map<number, PathSample | null>();
  caches.set(study, cache);
  const sample = cache.has(mu) ? (cache.get(mu) ?? null) : measure(study, mu);
  // A Map keeps insertion order, so this evicts the sample that was used longest ago.
  cache.delete(mu);
  cache.set(mu, sample);
  const capacity = Math.min(MAX_CACHED, CACHE_BYTES / (16 * study.problem.shape.length));
  if (cache.size > capacity) cache.delete(cache.keys().next().value!);
  return sample;
}

function measure({ problem, path, linearSolver }: Study, mu: number): PathSample | null {
  const point = path.at(mu);
  const sigma = point && linearSolver.singularRange(point);
  if (!point || !sigma || sigma.min <= 16 * Number.EPSILON * sigma.max) return null;
  const rounding = roundingLevel(problem, point);
  const noise = rounding / sigma.min;
  // With μ lost in rounding, only an isolated optimum stands in for s_μ; Lemma 2.4 then bounds the error of σ.
  return mu < 10 * rounding && noise > sigma.min / 100 ? null : { point: point.slice(), sigma, noise };
}
