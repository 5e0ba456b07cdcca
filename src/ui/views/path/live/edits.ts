import { type Coordinates, coordinatesOf, displace, minus } from '../../../../analysis/geometry/coordinates';
import { variableIn } from '../../../../analysis/geometry/drawn';
import type { FeasibleSet } from '../../../../analysis/geometry/feasibleSet';
import { upperTriangle } from '../../../../linalg/packing';
import { mapBack } from '../../../../reduce/chain';
import { partsOf } from '../../../../sdp/point';
import type { Problem } from '../../../../sdp/problem';
import { changeScene, changeSettings, getState, type LiveRun } from '../../../../state/store';
import type { Pixel } from '../../../figure/Canvas';
import { tidy, turnAfter } from '../look';
import { DEFAULT_TURN } from '../projection';

export function turnBy(move: Pixel): void {
  changeScene({ turn: turnAfter(getState().scene.turn ?? DEFAULT_TURN, move) }, 'camera');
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
  changeScene({ b: b.length === set.dimension ? tidy(b, resolution) : Array.from(b) }, 'objective');
}

/** Moves the start within the picture, and leaves the rest of it as it is. */
export function moveStart(
  run: LiveRun,
  { chart, depth }: FeasibleSet,
  to: Coordinates,
  resolution: number,
): void {
  const { problem, chain, solved, iterates } = run;
  const parts = mapBack(chain.slice(depth), partsOf(solved, iterates[0].point.slice()));
  const variable = variableIn(chart.side, parts);
  variable.set(displace(variable, minus(to, coordinatesOf(chart, variable)), chart.axes));
  const { X, y } = mapBack(chain.slice(0, depth), parts);
  // X is rounded more finely, because rounding it costs feasibility.
  const moved =
    chart.side === 'dual'
      ? { y0: tidy(y, resolution), z0: null }
      : { x0: tidy(upperTriangle(problem.shape, X), 1e-4 * resolution) };
  changeSettings({ start: 'point', ...moved }, 'start');
}
