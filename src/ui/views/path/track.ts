import { type Coordinates, coordinatesOf } from '../../../analysis/geometry/coordinates';
import { variableAt } from '../../../analysis/geometry/drawn';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { RunRecord } from '../../../analysis/record';
import { dot } from '../../../linalg/vector';
import { partsOf, type Point } from '../../../sdp/point';

/** An interval is drawn against μ, so a place has one. */
export interface Place {
  mu: number;
  at: Coordinates;
}

export interface Stop extends Place {
  k: number;
  /** The path point that it aimed at. */
  aim: Coordinates | null;
  isOutside: boolean;
  /** On the way to the path at this μ, and not yet there. */
  isInner: boolean;
  /** These two are of the step that led here. */
  predictor?: Place;
  decrement?: number;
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
  const predicted = (point: Point): Place => {
    const { X, Z } = partsOf(run.solved, point);
    // One that reaches the optimum has μ = 0, which a logarithmic axis has no place for.
    return { at: locate(point), mu: Math.max(dot(X, Z) / run.solved.shape.order, 1e-30) };
  };
  return {
    stops: run.iterates.map(({ k, mu, point, isOutside, isCentred, predictor, decrement }) => {
      const aim = run.diagnostics.get(k)?.pathPoint;
      return {
        k,
        mu,
        isOutside,
        at: locate(point),
        aim: aim ? locate(aim) : null,
        isInner: isCentred === false,
        decrement,
        predictor: predictor && predicted(predictor),
      };
    }),
    rejected: run.rejected.map(({ k, mu, point }) => ({ k, mu, at: locate(point) })),
    isWrongRoot: run.verdict?.outcome === 'wrong-root',
  };
}
