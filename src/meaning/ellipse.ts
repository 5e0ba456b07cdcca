import { cross, pairs } from 'd3-array';
import { polygonHull } from 'd3-polygon';
import type { Block } from '../linalg/shape';
import type { PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { hasTwoByTwoVariable } from './candidate';
import { determinant, inner, type Matrix2, type Pair, times } from './plane';
import {
  type Equation,
  exactFit,
  namesOfSize,
  type Sample,
  samplesOf,
  symmetricNames,
  valuesAt,
} from './samples';

/** The ellipse {Bu + d : ‖u‖ ≤ 1} inside a polygon: ‖Ba‖ + aᵀd ≤ b for each of its walls. */
export interface InscribedEllipse {
  kind: 'ellipse';
  /** The author's names for B and d. Without a d, the centre is 0. */
  stretch: string;
  centre: string | null;
  walls: Wall[];
  corners: Pair[];
}

/** normalᵀx ≤ limit. */
export interface Wall {
  normal: Pair;
  limit: number;
}

type Names = Pick<InscribedEllipse, 'stretch' | 'centre'>;

/** As a share of the polygon's size. */
const ROUNDING = 1e-9;

function centreOf(values: Sample['values'], centre: string | null): Pair {
  const [x, y] = centre === null ? [0, 0] : values.get(centre)!.flat();
  return [x, y];
}

/** The wall for which the block is the arrow matrix of its inequality. The norm hides the sign of Ba. */
function wallOf(samples: readonly Sample[], { stretch, centre }: Names, block: Block): Wall | null {
  const fitWith = (sign: number): number[] | null =>
    exactFit(
      samples.flatMap(({ values, entry }): Equation[] => {
        const [x, y] = centreOf(values, centre);
        return [
          ...values.get(stretch)!.map((row, i): Equation => [[...row, 0], sign * entry(block, 0, i + 1)]),
          ...[0, 1, 2].map((i): Equation => [[-x, -y, 1], entry(block, i, i)]),
          [[0, 0, 0], entry(block, 1, 2)],
        ];
      }),
    );
  const fit = fitWith(1) ?? fitWith(-1);
  return fit && { normal: [fit[0], fit[1]], limit: fit[2] };
}

function isBounded(walls: readonly Wall[]): boolean {
  const angles = walls.map(({ normal: [x, y] }) => Math.atan2(y, x)).sort((a, b) => a - b);
  return pairs([...angles, angles[0] + 2 * Math.PI]).every(([from, to]) => to - from < Math.PI - ROUNDING);
}

function cornersOf(walls: readonly Wall[]): Pair[] | null {
  const crossings = cross(
    walls,
    walls,
    ({ normal: u, limit: s }, { normal: v, limit: t }): [number, number] => {
      const area = determinant([u, v]);
      return area > 0 ? [(s * v[1] - t * u[1]) / area, (t * u[0] - s * v[0]) / area] : [NaN, NaN];
    },
  );
  const isInside = (at: Pair): boolean =>
    walls.every(
      ({ normal, limit }) =>
        inner(normal, at) <= limit + ROUNDING * Math.hypot(...normal) * Math.hypot(...at),
    );
  return polygonHull(crossings.filter(isInside));
}

export function recogniseEllipse(problem: Problem): InscribedEllipse | null {
  const blocks = problem.shape.blocks.filter(({ size, isDiagonal }) => size === 3 && !isDiagonal);
  if (blocks.length < 2 || !hasTwoByTwoVariable(problem)) return null;
  const samples = samplesOf(problem);
  for (const [stretch, centre] of cross(symmetricNames(samples), [...namesOfSize(samples, 2), null])) {
    const walls = blocks.map((block) => wallOf(samples, { stretch, centre }, block));
    if (!walls.every((wall) => wall !== null)) continue;
    // About 0, an ellipse that keeps within a wall keeps within its mirror image.
    if (centre === null && !isBounded(walls))
      walls.push(...walls.map(({ normal: [x, y], limit }): Wall => ({ normal: [-x, -y], limit })));
    const corners = isBounded(walls) && cornersOf(walls);
    if (corners) return { kind: 'ellipse', stretch, centre, walls, corners };
  }
  return null;
}

export interface Ellipse {
  stretch: Matrix2;
  centre: Pair;
  area: number;
  isInside: boolean;
}

export function ellipseAt(problem: Problem, meaning: InscribedEllipse, parts: PointParts): Ellipse {
  const values = valuesAt(problem, parts);
  const [stretch, centre] = [values.get(meaning.stretch)!, centreOf(values, meaning.centre)];
  const isInside = meaning.walls.every(({ normal, limit }) => {
    const width = Math.hypot(...times(stretch, normal));
    return width + inner(normal, centre) <= limit + ROUNDING * width;
  });
  return { stretch, centre, area: Math.PI * Math.abs(determinant(stretch)), isInside };
}
