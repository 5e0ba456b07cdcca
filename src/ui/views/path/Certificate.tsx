import type { JSX } from 'react';
import type { HalfSpace } from '../../../analysis/geometry/certificate';
import { along, type Coordinates, gap, inner, middleOf } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import { isWithin, type Pixel } from '../../figure/Canvas';
import { polylinePath } from '../../figure/marks';
import { clippedLines, clipPolygon } from './clip';
import type { Viewpoint } from './useViewpoint';

/** Each half-plane that the constraints rule out, shaded. They overlap, and leave nothing. */
export function Cuts({
  cuts,
  view: { area, lens, flattening, pixelOf },
}: {
  cuts: HalfSpace[];
  view: Viewpoint;
}): JSX.Element | null {
  if (cuts.length === 0) return null;
  const [min, max] = [lens.window.min, lens.window.max].map(flattening.fromPage);
  const middle = middleOf({ min, max });
  const shapes = cuts.map(({ normal, level }): Pixel[] => {
    const length = Math.hypot(...normal);
    const foot = along(middle, (level - inner(normal, middle)) / length ** 2, normal);
    const reach = (2 * (gap(min, max) + gap(foot, middle))) / length;
    const far = along(foot, -reach, normal);
    const corner = (at: Coordinates, way: number): Pixel =>
      normal.length === 1
        ? [way < 0 ? area.left - 9 : area.right + 9, pixelOf(at)[1]]
        : pixelOf(along(at, way * reach, [-normal[1], normal[0]]));
    return [corner(foot, -1), corner(foot, 1), corner(far, 1), corner(far, -1)];
  });
  return (
    <g data-cuts={cuts.length}>
      {shapes.map((shape, i) => (
        <path
          key={i}
          className="arrowhead warning"
          opacity={0.16}
          d={polylinePath(clipPolygon(shape, area))}
        />
      ))}
      <path
        className="line warning"
        d={clippedLines(
          shapes.map((shape) => shape.slice(0, 2)),
          area,
        )}
      />
    </g>
  );
}

/** The two ends of the ray's arrow: from a point of the set, for as far as there is room. Empty if there is none. */
export function rayEnds({ ray, inside, path }: FeasibleSet, { area, em, pixelOf, lens }: Viewpoint): Pixel[] {
  const from = inside?.at ?? path[0]?.at;
  if (!ray || !from) return [];
  const mu = 10 ** -middleOf(lens.window)[0];
  const [x, y] = pixelOf(from, mu);
  const [dx, dy] = pixelOf(along(from, 1 / Math.hypot(...ray), ray), mu).map((value, i) => value - [x, y][i]);
  const tip = (length: number): Pixel => [
    x + (length * dx) / Math.hypot(dx, dy),
    y + (length * dy) / Math.hypot(dx, dy),
  ];
  const length = [12, 9, 6, 4, 2].map((ems) => ems * em).find((pixels) => isWithin(area, tip(pixels), -em));
  return length ? [[x, y], tip(length)] : [];
}

export function Ray({ ends: [from, to], em }: { ends: Pixel[]; em: number }): JSX.Element | null {
  if (!to) return null;
  const degrees = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  return (
    <g data-ray>
      <path className="line thick objective" d={polylinePath([from, to])} />
      <path
        className="arrowhead objective"
        transform={`translate(${to[0]},${to[1]})rotate(${degrees})`}
        d={`M${0.6 * em},0L${-0.4 * em},${0.42 * em}V${-0.42 * em}Z`}
      />
    </g>
  );
}
