import { type Coordinates, coordinatesOf } from '../../../analysis/geometry/coordinates';
import { variableAt } from '../../../analysis/geometry/drawn';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { RunRecord } from '../../../analysis/record';
import type { Point } from '../../../sdp/point';

export interface Stop {
  k: number;
  mu: number;
  at: Coordinates;
  /** The path point that it aimed at. */
  aim: Coordinates | null;
  isOutside: boolean;
}

/** A run in the coordinates of the picture. */
export interface Track {
  stops: Stop[];
  rejected: { k: number; mu: number; at: Coordinates }[];
  isWrongRoot: boolean;
}

/** Empty where the run's points are not of this set: a run with other reductions, or one that is about the other side. */
export function trackOf(run: RunRecord, { chart, depth, end }: FeasibleSet): Track {
  const variable = (point: Point): Float64Array =>
    variableAt(run.chain, run.solved, { depth, side: chart.side }, point);
  const first = run.iterates.at(0);
  if (!end || !first || variable(first.point).length !== chart.origin.length)
    return { stops: [], rejected: [], isWrongRoot: false };
  const locate = (point: Point): Coordinates => coordinatesOf(chart, variable(point));
  return {
    stops: run.iterates.map(({ k, mu, point, isOutside }) => {
      const aim = run.diagnostics.get(k)?.pathPoint;
      return { k, mu, isOutside, at: locate(point), aim: aim ? locate(aim) : null };
    }),
    rejected: run.rejected.map(({ k, mu, point }) => ({ k, mu, at: locate(point) })),
    isWrongRoot: run.verdict?.outcome === 'wrong-root',
  };
}
