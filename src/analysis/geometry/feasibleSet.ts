import { distance, dot, norm, scaled, type Vector } from '../../linalg/vector';
import { unknownCount } from '../../sdp/point';
import { constraintValues } from '../../sdp/problem';
import type { Study } from '../../solver/study';
import { dimensionOf, leastNorm, pencilOf, plainChart, sectionChart, variableOf } from './chart';
import { type Chart, type Coordinates, coordinatesOf, type Side } from './coordinates';
import { deepestOf, type Inside, searchInside } from './insidePoint';
import { type Measurements, measureSet } from './measure';
import { type Pencil, RayCaster } from './pencil';

export interface SetRequest {
  /** Null picks the side that can be drawn whole. */
  side: Side | null;
  /** Asks for a plane section of a set of dimension 3. */
  isFlat: boolean;
  /** Keeps a section where it is while the objective is dragged. */
  chart: Chart | null;
}

export interface FeasibleSet extends Measurements {
  dimensions: Record<Side, number>;
  /** The original position of each y that presolve kept. */
  kept: number[];
  chart: Chart;
  /** Whether the chart is only a section, and whether that passes through the optimum. */
  section: 'principal' | 'coordinate' | null;
  pencil: Pencil;
  /** Null if no point of the chart is feasible. */
  inside: Inside | null;
  /** By falling μ. */
  path: { mu: number; at: Coordinates }[];
  centre: Coordinates | null;
  optimum: Coordinates | null;
  /** How fast the objective improves along each axis. */
  gain: Coordinates;
  /** What to add to C (primal) or to the original b (dual) to raise each gain by 1. */
  gainSteps: Vector[];
}

type PathSamples = { mu: number; variable: Vector }[];

export function* feasibleSet(study: Study, request: SetRequest): Generator<undefined, FeasibleSet> {
  const { problem, original } = study;
  const dimensions = { primal: dimensionOf(problem, 'primal'), dual: dimensionOf(problem, 'dual') };
  const side = request.chart?.side ?? request.side ?? bestSide(study, dimensions);
  const samples = yield* samplePath(study, side);
  const optimum = samples.at(-1)?.variable;
  const centre = analyticCentre(study, side);
  const isWhole = dimensions[side] <= (request.isFlat ? 2 : 3);

  // An unbounded path runs off as μ grows, so only its part near the natural μ says where to look.
  const middle = samples.filter(
    ({ mu }) => mu <= 4 * (centre ? 1e3 : 1) * study.path.naturalMu && mu >= 1e-3 * study.path.naturalMu,
  );
  const landmarks = [...(centre ? [centre] : []), ...middle.map(({ variable }) => variable)];
  const place = (chart: Chart): Pick<FeasibleSet, 'chart' | 'pencil' | 'inside'> => {
    const pencil = pencilOf(problem, chart);
    return {
      chart,
      pencil,
      inside: deepestOf(
        pencil,
        landmarks.map((variable) => coordinatesOf(chart, variable)),
      ),
    };
  };
  const isPrincipal = !isWhole && optimum !== undefined && landmarks.length > 1;
  let placed = place(
    request.chart ??
      (isPrincipal
        ? sectionChart(study, side, optimum, landmarks)
        : plainChart(study, side, isWhole ? dimensions[side] : 2)),
  );
  // The principal plane can miss the interior; one that holds a point of the path cannot.
  if (!placed.inside && isPrincipal && !request.chart)
    placed = place(sectionChart(study, side, optimum, landmarks, landmarks[0]));
  const { chart, pencil } = placed;
  const inside = placed.inside ?? (chart.axes.length > 0 ? searchInside(pencil) : null);
  yield;

  const locate = (variable: Vector): Coordinates => coordinatesOf(chart, variable);
  const rays = inside && chart.axes.length > 0 ? RayCaster.from(pencil, inside.at, inside.thickening) : null;
  const perGain = chart.axes.map((axis) => scaled(axis, 1 / dot(axis, axis)));
  return {
    dimensions,
    kept: study.presolved.kept,
    chart,
    section: isWhole ? null : isPrincipal || request.chart ? 'principal' : 'coordinate',
    pencil,
    inside,
    ...measureSet(pencil, rays, optimum ? [locate(optimum)] : []),
    path: samples.map(({ mu, variable }) => ({ mu, at: locate(variable) })),
    centre: centre && locate(centre),
    optimum: optimum ? locate(optimum) : null,
    gain: chart.axes.map((axis) => (side === 'dual' ? dot(problem.b, axis) : -dot(problem.C, axis))),
    gainSteps: perGain.map((step) =>
      side === 'primal'
        ? scaled(step, -1)
        : problem === original
          ? step
          : constraintValues(original, leastNorm(study, step)),
    ),
  };
}

/** A plane is best, then a solid, then an interval. Between equals, the bounded side wins. */
function bestSide(study: Study, dimensions: Record<Side, number>): Side {
  if (study.problem.origin.form === 'inequality' && dimensions.dual > 0) return 'dual';
  const rank = (side: Side): number => [-1, 1, 3, 2][dimensions[side]] ?? 0;
  if (rank('primal') !== rank('dual')) return rank('primal') > rank('dual') ? 'primal' : 'dual';
  return analyticCentre(study, 'primal') ? 'primal' : 'dual';
}

/** The limit of the path as μ grows, which exists just when the side is bounded. */
function analyticCentre({ problem, path }: Study, side: Side): Vector | null {
  const [far, farther] = [1e5, 1e7].map((factor) => path.near(factor * path.naturalMu));
  if (!far || !farther) return null;
  const [a, b] = [far, farther].map((point) => variableOf(problem, side, point));
  const start = variableOf(problem, side, path.near(path.naturalMu)!);
  return distance(a, b) <= distance(a, start) + 1e-6 * (1 + norm(start)) ? b : null;
}

/** Closely where the path bends, and once a decade where it runs straight into the optimum. */
function* samplePath({ problem, path }: Study, side: Side): Generator<undefined, PathSamples> {
  const samples: PathSamples = [];
  if (!path.exists) return samples;
  const isSmall = unknownCount(problem) <= 200;
  const natural = Math.round(Math.log10(path.naturalMu));
  for (let decade = Math.max(natural + 4, 3); decade > natural - 15; decade--) {
    const count = Math.abs(decade - natural + 0.5) > 3 ? 2 : unknownCount(problem) <= 1000 ? 10 : 5;
    for (let i = 0; i < count; i++) {
      const mu = i === 0 ? Number(`1e${decade}`) : 10 ** (decade - i / count);
      const point = isSmall ? path.at(mu) : path.near(mu);
      if (point) samples.push({ mu, variable: variableOf(problem, side, point).slice() });
      yield;
    }
  }
  return samples;
}
