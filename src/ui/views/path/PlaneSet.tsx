import { type JSX, memo, useMemo, useState } from 'react';
import type { Coordinates } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { Outline } from '../../../analysis/geometry/outline';
import type { Layer } from '../../../formats/link/scene';
import { viewChannel } from '../../../state/channels';
import { cellPath, polylinePath } from '../../figure/marks';
import { useJob } from '../useJob';
import { clippedLines, clipPolygon } from './clip';
import type { Viewpoint } from './useViewpoint';

const channel = viewChannel();

/** The boundary is traced afresh for each window, so it is exact at any zoom. */
export function useOutline(
  { pencil, inside, chart }: FeasibleSet,
  [left, bottom]: Coordinates,
  [right, top]: Coordinates,
): Outline | null {
  const request = useMemo(() => {
    if (!inside || chart.axes.length !== 2) return null;
    const window = { min: [left, bottom], max: [right, top] };
    return { subject: null, input: { pencil, inside: inside.at, thickening: inside.thickening, window } };
  }, [chart, pencil, inside, left, bottom, right, top]);
  const result = useJob(channel, 'outline', request);
  const outline = request && (result?.value ?? null);
  // The quiet layers of the last window stay until the new ones arrive, or a pan would flicker.
  const [layers, setLayers] = useState<Outline['layers']>(null);
  if (outline?.layers && outline.layers !== layers) setLayers(outline.layers);
  return useMemo(() => outline && { ...outline, layers }, [outline, layers]);
}

export const PlaneSet = memo(function PlaneSet(props: {
  outline: Outline;
  layers: readonly Layer[];
  view: Viewpoint;
}): JSX.Element {
  const { outline, layers, view } = props;
  const { area, pixelOf } = view;
  const draw = (lines: Coordinates[][] = []): string =>
    clippedLines(
      lines.map((line) => line.map((at) => pixelOf(at))),
      area,
    );
  const polygon = clipPolygon(
    outline.boundary.map(({ at }) => pixelOf(at)),
    area,
  );
  const edge = polygon.length > 0 ? `${polylinePath(polygon)}Z` : '';
  return (
    <>
      <path className="set-fill" d={edge} />
      {layers.includes('levels') && <path className="level-curve" d={draw(outline.layers?.levels)} />}
      {layers.includes('branches') && (
        <path className="line thin dotted quiet" d={draw(outline.layers?.branches)} data-branches />
      )}
      <path className="set-edge" d={edge} data-boundary />
    </>
  );
});

/** A set of dimension 1, drawn as a band that holds for every μ. */
export function IntervalSet({
  ends,
  view: { area, pixelOf },
}: {
  ends: number[];
  view: Viewpoint;
}): JSX.Element {
  const [bottom, top] = ends.map((end) =>
    Math.max(area.top - 9, Math.min(pixelOf([end])[1], area.bottom + 9)),
  );
  const edge = cellPath(area.left - 9, top, area.right - area.left + 18, bottom - top);
  return (
    <>
      <path className="set-fill" d={edge} />
      <path className="set-edge" d={edge} data-boundary />
    </>
  );
}
