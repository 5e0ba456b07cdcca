import { type ComponentType, type ReactNode, useMemo } from 'react';
import type { Coordinates } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { Outline, OutlineRequest } from '../../../analysis/geometry/outline';

export interface TracerProps {
  request: OutlineRequest | null;
  children(outline: Outline | null): ReactNode;
}

/** Gets a plane set's outline: from a worker in the page, and at once for a still. */
export type Tracer = ComponentType<TracerProps>;

/** The boundary is traced afresh for each window, so it is exact at any zoom. */
export function useOutlineRequest(
  { pencil, inside, chart }: FeasibleSet,
  [left, bottom]: Coordinates,
  [right, top]: Coordinates,
): OutlineRequest | null {
  return useMemo(() => {
    if (!inside || chart.axes.length !== 2) return null;
    const window = { min: [left, bottom], max: [right, top] };
    return { pencil, inside: inside.at, thickening: inside.thickening, window };
  }, [chart, pencil, inside, left, bottom, right, top]);
}
