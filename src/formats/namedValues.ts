import type { RunRecord } from '../analysis/record';
import { mapBack } from '../reduce/chain';
import { ownVariables, vocabulary } from '../sdp/origin';
import { partsOf, type Point, type PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';

/** A point of the run as a point of the problem as it was given. */
export function originalParts(_problem: Problem, { chain, solved }: RunRecord, point: Point): PointParts {
  return mapBack(chain, partsOf(solved, point));
}

/** The values of a typed problem's own variables; empty for other problems. */
export function namedValues(problem: Problem, run: RunRecord, point: Point): [string, number][] {
  return vocabulary(problem) === 'variables' ? ownVariables(problem, originalParts(problem, run, point)) : [];
}
