import {
  type Box,
  boxAround,
  type Coordinates,
  inner,
  middleOf,
  minus,
} from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { Pixel, Rectangle } from '../../figure/Canvas';

/** A centre on the page, and how far the page reaches from it to the nearer edge of the picture. */
export type Camera = readonly [x: number, y: number, reach: number];

/** Lays the set's coordinates on a flat page, which the camera then looks at. */
export interface Flattening {
  stretch: Coordinates;
  toPage(at: Coordinates, mu: number): Coordinates;
  /** The change of coordinates for a move across the page. */
  fromPage(move: Coordinates): Coordinates;
}

export const DEFAULT_TURN = [32, 20];
/** Beyond this ratio of sides, equal scales would show a set as a line. */
const MAX_ELONGATION = 4;

/** The unit vectors to the right, upwards and towards the viewer, with the third axis vertical. */
export function viewAxes([azimuth, elevation]: readonly number[]): Coordinates[] {
  const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  return [
    [Math.cos(a), Math.sin(a), 0],
    [-Math.sin(a) * Math.sin(e), Math.cos(a) * Math.sin(e), Math.cos(e)],
    [Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e)],
  ];
}

/** What each coordinate is multiplied by: 1, unless the set is very long and thin. */
export function stretchOf({ extent, inside }: FeasibleSet): Coordinates {
  const sides = extent && !inside?.thickening ? minus(extent.max, extent.min) : [];
  const longest = Math.max(...sides);
  // A power of two, so that it does not creep as the problem changes.
  return [0, 1, 2].map((i) =>
    longest > MAX_ELONGATION * sides[i] && sides[i] > 1e-9 * longest
      ? 2 ** Math.floor(Math.log2(longest / sides[i]))
      : 1,
  );
}

export function flatteningOf(dimension: number, stretch: Coordinates, turn: readonly number[]): Flattening {
  if (dimension === 1)
    return { stretch, toPage: ([value], mu) => [-Math.log10(mu), value], fromPage: ([, rise]) => [rise] };
  const [right, up] =
    dimension === 3
      ? viewAxes(turn)
      : [
          [1, 0],
          [0, 1],
        ];
  return {
    stretch,
    toPage(at) {
      const stretched = at.map((value, i) => value * stretch[i]);
      return [inner(stretched, right), inner(stretched, up)];
    },
    fromPage: ([x, y]) => right.map((_, i) => (x * right[i] + y * up[i]) / stretch[i]),
  };
}

export interface Lens {
  toPixel(page: Coordinates): Pixel;
  toPage(pixel: Pixel): Coordinates;
  /** The part of the page that is in the picture. */
  window: Box;
}

/** With `fixedSpan`, the horizontal axis always shows that range and only the vertical one zooms. */
export function lensOf([x, y, reach]: Camera, area: Rectangle, fixedSpan: Coordinates | null): Lens {
  const [width, height] = [area.right - area.left, area.bottom - area.top];
  const scaleY = (fixedSpan ? height : Math.min(width, height)) / (2 * reach);
  const [centreX, scaleX] = fixedSpan
    ? [(fixedSpan[0] + fixedSpan[1]) / 2, width / (fixedSpan[1] - fixedSpan[0])]
    : [x, scaleY];
  const [middleX, middleY] = [area.left + width / 2, area.top + height / 2];
  const toPage = ([px, py]: Pixel): Coordinates => [
    centreX + (px - middleX) / scaleX,
    y - (py - middleY) / scaleY,
  ];
  return {
    toPage,
    toPixel: (page) => [middleX + (page[0] - centreX) * scaleX, middleY - (page[1] - y) * scaleY],
    window: { min: toPage([area.left, area.bottom]), max: toPage([area.right, area.top]) },
  };
}

/** The camera that shows all of `points`. */
export function cameraAround(
  points: Coordinates[],
  area: Rectangle,
  isInterval: boolean,
  margin: number,
): Camera {
  const box = boxAround(points);
  const [x, y] = middleOf(box);
  const [halfWidth, halfHeight] = minus(box.max, [x, y]);
  const ratio = (area.right - area.left) / (area.bottom - area.top);
  const reach = isInterval
    ? halfHeight
    : Math.max(halfWidth / Math.max(ratio, 1), halfHeight * Math.min(ratio, 1));
  return [x, y, reach === 0 ? Math.abs(y) || 1 : Math.max(margin * reach, smallestReach(x, y))];
}

/** Any closer, and a pixel is less than the spacing of doubles. */
function smallestReach(x: number, y: number): number {
  return 1e-12 * Math.max(Math.abs(x), Math.abs(y));
}

export function withinReason([x, y, reach]: Camera): Camera {
  return [x, y, Math.max(Math.min(reach, 1e30), smallestReach(x, y), 1e-60)];
}

export function cornersOf({ min, max }: Box): Coordinates[] {
  return Array.from({ length: 2 ** min.length }, (_, bits) =>
    min.map((value, i) => ((bits >> i) & 1 ? max[i] : value)),
  );
}
