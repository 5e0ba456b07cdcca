import { variableOf } from '../../../analysis/geometry/chart';
import { type Coordinates, coordinatesOf, displace, minus } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import { upperTriangle } from '../../../linalg/packing';
import { keepConstraints, restoreDropped } from '../../../sdp/presolve';
import type { Problem } from '../../../sdp/problem';
import { changeScene, changeSettings, type LiveRun } from '../../../state/store';

/** Rounds to the digits that a pointer can mean, which keeps links short. */
export function tidy(values: Iterable<number>, resolution: number): number[] {
  const decimals = Math.min(100, Math.max(0, -Math.floor(Math.log10(resolution))));
  return Array.from(values, (value) => Number(value.toFixed(decimals)) + 0);
}

/** `problem` is the one that `set` was made for. */
export function moveObjective(problem: Problem, set: FeasibleSet, gain: Coordinates): void {
  const change = minus(gain, set.gain);
  const resolution = 1e-3 * Math.hypot(...gain);
  if (set.chart.side === 'primal') {
    changeScene(
      {
        c: tidy(
          upperTriangle(problem.shape, displace(problem.C, change, set.gainSteps)),
          resolution / problem.shape.order,
        ),
      },
      'objective',
    );
    return;
  }
  const b = displace(problem.b, change, set.gainSteps);
  // Rounding would make dependent constraints contradict each other.
  changeScene({ b: b.length === set.dimensions.dual ? tidy(b, resolution) : Array.from(b) }, 'objective');
}

/** Moves the start within the picture, and leaves the rest of it as it is. */
export function moveStart(run: LiveRun, { chart }: FeasibleSet, to: Coordinates, resolution: number): void {
  const { problem, kept, iterates } = run;
  const from = variableOf(keepConstraints(problem, kept), chart.side, iterates[0].point);
  const moved = displace(from, minus(to, coordinatesOf(chart, from)), chart.axes);
  if (chart.side === 'dual')
    changeSettings(
      { start: 'point', y0: tidy(restoreDropped(problem, kept, moved), resolution), z0: null },
      'start',
    );
  // X is rounded more finely, because rounding it costs feasibility.
  else
    changeSettings(
      { start: 'point', x0: tidy(upperTriangle(problem.shape, moved), 1e-4 * resolution) },
      'start',
    );
}
