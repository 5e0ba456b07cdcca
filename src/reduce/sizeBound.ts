import type { Vector } from '../linalg/vector';
import type { Problem, Side } from '../sdp/problem';
import { describeBound, enclose, type Enclosure, radiusAround } from './enclosure';
import type { Reduction } from './reduction';

/** An unbounded problem has no path. Within a bound it has one, which runs out to that bound. */
export function sizeBound(from: Problem, side: Side, inside: Vector | null): Reduction {
  const map: Enclosure = { type: 'enclosure', side, radius: radiusAround(from, side, inside), margin: 0 };
  return {
    kind: 'size-bound',
    sentence: `The run keeps ${describeBound(map)}, so that it has somewhere to end.`,
    from,
    to: enclose(from, map),
    map,
    trust: 'exact',
    distance: 0,
  };
}
