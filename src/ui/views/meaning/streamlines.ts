import { cross, range } from 'd3-array';
import { flowStep } from '../../../meaning/lyapunov';
import { type Matrix2, type Pair, times } from '../../../meaning/plane';

/** The length of a step, and the most steps each way from a seed. */
const STEP = 0.025;
const MOST_STEPS = 260;

/** Curves of ẋ = Ax in the square of this half side, which stop short of one another by `gap` (Jobard and Lefer, 1997). */
export function streamlines(A: Matrix2, reach: number, gap: number): Pair[][] {
  const drawn: Pair[] = [];
  const isClear = ([x, y]: Pair, room: number): boolean =>
    drawn.every((other) => (other[0] - x) ** 2 + (other[1] - y) ** 2 > room ** 2);
  const follow = (seed: Pair, sense: number): Pair[] => {
    const points: Pair[] = [];
    let at = seed;
    while (points.length < MOST_STEPS) {
      // A fast direction that has died away still limits the step, or it would grow again.
      const time = Math.min(STEP / Math.hypot(...times(A, at)), 1 / Math.hypot(...A.flat()));
      at = flowStep(A, at, sense * time);
      points.push(at);
      const isInside = Math.max(...at.map(Math.abs)) < reach && Math.hypot(...at) > STEP;
      if (!isInside || !isClear(at, gap / 3)) break;
    }
    return points;
  };
  const grid = range(gap / 2 - reach, reach, gap);
  return cross(grid, grid)
    .sort((a, b) => Math.hypot(...b) - Math.hypot(...a))
    .flatMap((seed) => {
      if (!isClear(seed, gap)) return [];
      const line = [...follow(seed, -1).reverse(), seed, ...follow(seed, 1)];
      drawn.push(...line);
      return [line];
    });
}
