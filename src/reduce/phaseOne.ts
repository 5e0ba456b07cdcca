import type { Vector } from '../linalg/vector';
import type { Problem, Side } from '../sdp/problem';
import { describeBound, enclose, type Enclosure, radiusAround } from './enclosure';
import type { Reduction } from './reduction';

/**
 * Seeks the largest margin by which the inequalities hold. With a strictly feasible point as `inside` the margin is
 * positive; with none, the problem is infeasible and the margin is its least violation.
 */
export function phaseOne(from: Problem, side: Side, inside: Vector | null): Reduction {
  const map: Enclosure = {
    type: 'enclosure',
    side,
    radius: radiusAround(from, side, inside),
    margin: inside ? 1 : -1,
  };
  const goal = inside ? 'holds the inequalities by the largest margin' : 'violates the inequalities least';
  return {
    kind: 'phase-one',
    sentence: `Phase 1 seeks the point that ${goal}, with ${describeBound(map)}.`,
    from,
    to: enclose(from, map),
    map,
    trust: 'exact',
    distance: 0,
  };
}
