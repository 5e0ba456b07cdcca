import { boxAround, contains, type Coordinates, minus } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { Rectangle } from '../../figure/Canvas';
import { type Camera, cameraAround, cornersOf, type Flattening } from './projection';
import type { Stop, Track } from './track';

/** An excursion further than this many times the size of the set would shrink the set to a speck. */
const FURTHEST = { bounded: 0.8, unbounded: 20 };

/** The set, and the runs as far as they stay near it. Where a run starts and ends is shown however far that is. */
export function fitCamera(
  { chart, extent, isBounded, end }: FeasibleSet,
  tracks: Track[],
  { toPage, stretch }: Flattening,
  area: Rectangle,
): Camera {
  const dimension = chart.axes.length;
  const near =
    extent &&
    boxAround(
      [extent.min, extent.max],
      FURTHEST[isBounded || end === 'infinity' ? 'bounded' : 'unbounded'] *
        Math.max(...minus(extent.max, extent.min)),
    );
  const visits = tracks.flatMap(({ stops, rejected, isWrongRoot }) => [
    ...[...stops, ...rejected].filter(({ at }) => !near || contains(near, at)),
    ...stops.slice(0, 1),
    ...(isWrongRoot ? stops.slice(-1) : []),
  ]);
  const points = [...(extent ? cornersOf(extent) : []), ...visits.map(({ at }) => at)];
  if (points.length === 0) return [0, 0, 1];
  if (dimension < 3)
    return cameraAround(
      points.map((at) => toPage(at, 1)),
      area,
      dimension === 1,
      1.2,
    );
  // A solid keeps its size as it turns, so it is framed by the sphere around it.
  const box = boxAround(points);
  const [x, y] = cameraAround(
    cornersOf(box).map((at) => toPage(at, 1)),
    area,
    false,
    1,
  );
  return [x, y, 0.49 * Math.hypot(...minus(box.max, box.min).map((side, i) => side * stretch[i]))];
}

/** Where the run is heading: the optimum, unless it went elsewhere. */
export function destinationOf(set: FeasibleSet, track: Track | undefined): Coordinates | null {
  return (track?.isWrongRoot ? null : set.optimum) ?? track?.stops.at(-1)?.at ?? null;
}

/** The selected step and what is left of the way, which looks much the same at every μ. */
export function followCamera(
  set: FeasibleSet,
  track: Track,
  selected: Stop,
  { toPage }: Flattening,
  area: Rectangle,
): Camera {
  const position = track.stops.indexOf(selected);
  // A predictor-corrector's steps shrink so fast that the one before would dwarf the two arrows.
  const predictor = track.stops.at(position + 1)?.predictor;
  const steps = predictor
    ? [selected, predictor, track.stops[position + 1]]
    : track.stops.slice(Math.max(0, position - 1), position + 2);
  const points = [
    ...steps.map(({ at }) => at),
    destinationOf(set, track)!,
    ...(selected.aim && !track.isWrongRoot ? [selected.aim] : []),
  ];
  return cameraAround(
    points.map((at) => toPage(at, selected.mu)),
    area,
    set.chart.axes.length === 1,
    1.7,
  );
}
