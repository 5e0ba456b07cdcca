import type { RunRecord } from '../analysis/record';
import { mapBack } from '../reduce/chain';
import { partsOf, type Point, type PointParts } from '../sdp/point';

/** A point of the run as a point of the problem as it was given. */
export function originalParts({ chain, solved }: RunRecord, point: Point): PointParts {
  return mapBack(chain, partsOf(solved, point));
}

/** The solution, where the verdict is one that shows it under the author's names. */
export function shownSolution({ verdict, answer }: RunRecord): PointParts | null {
  if (verdict?.outcome !== 'converged' || answer?.type !== 'value') return null;
  // Variables that run off to infinity have no values to show.
  return verdict.status === 'optimal' || answer.unattained !== 'infinity' ? verdict.solution : null;
}
