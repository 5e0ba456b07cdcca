import { cholesky } from '../../linalg/cholesky';
import { withTransientVectors } from '../../linalg/scratch';
import { cubesOf } from '../../linalg/shape';
import { partsOf, pointOf, type PointParts } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { hkm } from '../directions/hkm';
import { type Manner, meanGap, predictAndCorrect } from '../rules/mehrotra';
import { isFailure } from '../status';

/** After a short predictor, more centring and more distance from the boundary than the textbook rule keeps. */
const CAUTIOUS: Manner = {
  boldness: (length) => ({ power: Math.max(1, 3 * length ** 2), fraction: 0.9 + 0.08 * length }),
};

const MAX_STEPS = 100;
/** So many steps in a row that gain less than a fifth mean that rounding has taken over. */
const PATIENCE = 5;

/**
 * Mehrotra's predictor-corrector with the HKM direction, from any X, Z ≻ 0 for as long as it makes progress. This
 * is how answers are found, apart from the run that is watched. Every point that it yields is inside the cone.
 */
export function* followPath(problem: Problem, start: PointParts): Generator<PointParts, void> {
  let s = pointOf(start);
  let record = Infinity;
  for (let count = 0, idle = 0; count < MAX_STEPS && idle < PATIENCE; count++) {
    const parts = partsOf(problem, s);
    if (!withTransientVectors(() => [parts.X, parts.Z].every((matrix) => cholesky(problem.shape, matrix))))
      return;
    yield parts;
    const mu = meanGap(problem, s);
    [record, idle] = mu < 0.8 * record ? [mu, 0] : [record, idle + 1];
    const site = { problem, s, mu };
    const step = predictAndCorrect(problem, s, (work) => hkm(site, work), CAUTIOUS);
    if (isFailure(step)) return;
    s = step.point;
  }
}

/** About the nanoseconds that one such step takes. */
export function stepCost({ shape, A }: Problem): number {
  const cubes = cubesOf(shape);
  const entries = A.reduce((sum, { indices }) => sum + indices.length, 0);
  const sandwiches = Math.min(A.length * cubes, entries * shape.length);
  return 2e4 + 30 * cubes + sandwiches + A.length * (entries + A.length ** 2 / 4);
}
