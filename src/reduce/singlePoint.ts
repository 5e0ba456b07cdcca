import { createShape } from '../linalg/shape';
import type { Problem } from '../sdp/problem';
import type { Reduction } from './reduction';

/** Where the faces leave no row at all, the problem min x with x ≥ 0 stands in, so that there is something to run. */
export function standIn(from: Problem): Reduction {
  return {
    kind: 'single-point',
    sentence: 'Nothing is left to choose, so the run is that of min x with x ≥ 0.',
    from,
    to: { ...from, shape: createShape([1]), C: Float64Array.of(1) },
    map: { type: 'placeholder' },
    trust: 'exact',
    distance: 0,
  };
}
