import { type JSX, memo } from 'react';
import type { Coordinates } from '../../../analysis/geometry/coordinates';
import type { Outline } from '../../../analysis/geometry/outline';
import type { Layer } from '../../../formats/link/scene';
import { cellPath, polylinePath } from '../../figure/marks';
import { clippedLines, clipPolygon } from './clip';
import type { Viewpoint } from './useViewpoint';

export const PlaneSet = memo(function PlaneSet(props: {
  /** An outline or a shadow. It must keep its identity, or a drag of a slider redraws it at every input. */
  shape: Outline | Coordinates[];
  layers: readonly Layer[];
  view: Viewpoint;
}): JSX.Element {
  const { shape, layers, view } = props;
  const [corners, extras] = Array.isArray(shape)
    ? [shape]
    : [shape.boundary.map(({ at }) => at), shape.layers];
  const { area, pixelOf } = view;
  const draw = (lines: Coordinates[][] = []): string =>
    clippedLines(
      lines.map((line) => line.map((at) => pixelOf(at))),
      area,
    );
  const polygon = clipPolygon(
    corners.map((at) => pixelOf(at)),
    area,
  );
  const edge = polygon.length > 0 ? `${polylinePath(polygon)}Z` : '';
  return (
    <>
      <path className="set-fill" d={edge} />
      {layers.includes('levels') && <path className="level-curve" d={draw(extras?.levels)} />}
      {layers.includes('branches') && (
        <path className="line thin dotted quiet" d={draw(extras?.branches)} data-branches />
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
