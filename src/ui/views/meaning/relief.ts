import { max, min, range } from 'd3-array';
import { contours } from 'd3-contour';
import { landscapeOf, valueAt } from '../../../meaning/landscape';
import type { Pair } from '../../../meaning/plane';
import type { PolynomialBound } from '../../../meaning/polynomial';

/** All of a polynomial's picture that no iterate changes. */
export interface Relief {
  domains: Pair[];
  /** Its graph. In two variables, the lower outline of its graph as seen along the second. */
  profile: Pair[];
  /** From the lowest value in the window to the highest worth showing. */
  heights: Pair;
  /** In two variables, the rings around the points that are at least as high as each level, from the lowest. */
  levels: Pair[][][];
}

const SAMPLES = 161;
const LEVEL_COUNT = 9;

export function reliefOf({ terms, variables }: PolynomialBound): Relief {
  const { centre, reach, bottom } = landscapeOf(terms, variables.length);
  const pitch = (2 * reach) / (SAMPLES - 1);
  const coordinate = (axis: number, step: number): number => centre[axis] - reach + step * pitch;
  const [xs, ys] = [0, 1].map((axis) =>
    axis < variables.length ? range(SAMPLES).map((step) => coordinate(axis, step)) : [0],
  );
  const rows = ys.map((y) => xs.map((x) => valueAt(terms, [x, y])));
  const profile = xs.map((x, i): Pair => [x, min(rows, (row) => row[i])!]);

  const low = Math.min(
    valueAt(terms, bottom),
    min(profile, ([, value]) => value)!,
  );
  // The walls rise so fast that they would flatten the wells, so the hills between those set the scale.
  const hill = max(profile.slice(SAMPLES / 5, (4 * SAMPLES) / 5), ([, value]) => value)!;
  const rise = 1.7 * (hill - low) || 1;
  const contoursAt = contours().size([SAMPLES, SAMPLES]);
  const levels = range(variables.length > 1 ? LEVEL_COUNT : 0).map((level) =>
    contoursAt
      .contour(rows.flat(), low + rise * 0.03 * (level + 1) ** 2.3)
      .coordinates.flat()
      .map((ring) => ring.map(([i, j]): Pair => [coordinate(0, i - 0.5), coordinate(1, j - 0.5)])),
  );
  return {
    domains: centre.map((middle) => [middle - reach, middle + reach]),
    profile,
    heights: [low, low + rise],
    levels,
  };
}
