import { variableOf } from '../../../analysis/geometry/chart';
import { type Chart, type Coordinates, coordinatesOf } from '../../../analysis/geometry/coordinates';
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

export function trackOf(run: RunRecord, chart: Chart): Track {
  const locate = (point: Point): Coordinates =>
    coordinatesOf(chart, variableOf(run.solved, chart.side, point));
  return {
    stops: run.iterates.map(({ k, mu, point, isOutside }) => {
      const aim = run.diagnostics.get(k)?.pathPoint;
      return { k, mu, isOutside, at: locate(point), aim: aim ? locate(aim) : null };
    }),
    rejected: run.rejected.map(({ k, mu, point }) => ({ k, mu, at: locate(point) })),
    isWrongRoot: run.verdict?.status === 'outside-cone',
  };
}
