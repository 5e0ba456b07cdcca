import type { RunRecord } from '../analysis/record';
import { mapBack } from '../reduce/chain';
import { partsOf, type Point, type PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';

/** A point of the run as a point of the problem as it was given. */
export function originalParts(_problem: Problem, { chain, solved }: RunRecord, point: Point): PointParts {
  return mapBack(chain, partsOf(solved, point));
}

/** The solution, where the verdict is one that shows it under the author's names. */
export function shownSolution({ verdict }: RunRecord): PointParts | null {
  const hasValue = verdict?.status === 'duality-gap' || verdict?.status === 'ill-posed';
  return verdict?.status === 'optimal' || (hasValue && verdict.outcome === 'converged')
    ? verdict.solution
    : null;
}
