import type { RunRecord } from '../analysis/record';
import { ownVariables } from '../sdp/origin';
import { partsOf, type Point, type PointParts } from '../sdp/point';
import { keepConstraints, restoreDropped } from '../sdp/presolve';
import type { Problem } from '../sdp/problem';

/** A point of the run as a point of the problem as it was given, dropped constraints included. */
export function originalParts(problem: Problem, { kept }: RunRecord, point: Point): PointParts {
  const { X, y, Z } = partsOf(keepConstraints(problem, kept), point);
  return { X, y: restoreDropped(problem, kept, y), Z };
}

/** The values of a typed problem's own variables; empty for other problems. */
export function namedValues(problem: Problem, run: RunRecord, point: Point): [string, number][] {
  return ownVariables(problem, originalParts(problem, run, point));
}
