import { polygonHull } from 'd3-polygon';
import type { Answer } from '../../answer/answer';
import type { Inquiry, Setup } from '../../answer/inquiry';
import { dot, type Vector } from '../../linalg/vector';
import { survivors } from '../../reduce/chain';
import { authorSide, vocabulary } from '../../sdp/origin';
import type { ReduceMode } from '../../solver/settings';
import type { Work } from '../../solver/work';
import { cutsOf, type HalfSpace } from './certificate';
import { objectiveChart, pencilOf, plainChart } from './chart';
import { boxAround, type Chart, type Coordinates, coordinatesOf, minus, type Side } from './coordinates';
import { certificateIn, dimensionOf, drawnOf, type PathEnd, variableIn } from './drawn';
import { gainStepsOf } from './gainSteps';
import { deepestOf, type Inside, searchInside } from './insidePoint';
import { type Measurements, measureSet } from './measure';
import { analyticCentre, samplePath } from './pathSamples';
import { type Pencil, RayCaster } from './pencil';
import { traceShadow } from './shadow';

export interface SetRequest {
  /** Null picks the side that can be drawn whole. */
  side: Side | null;
  reduce: ReduceMode;
  /** Asks for the shadow of a set of dimension 3. */
  isFlat: boolean;
  /** Keeps the picture in its plane while the objective is dragged. */
  chart: Chart | null;
}

export interface FeasibleSet extends Measurements {
  dimension: number;
  /** Whether it is the set of the author's own variables, who need not know which side that is. */
  isOwn: boolean;
  /** The number of reductions that lead to the problem that is drawn, and its order if they confine it to a face. */
  depth: number;
  faceOrder: number | null;
  /** For its rows and its constraints, their positions in the problem as it was given. */
  survivors: ReturnType<typeof survivors>;
  chart: Chart;
  /** Of a set too large to draw whole: the plane that all is projected on. */
  projection: 'objective' | 'coordinates' | null;
  /** The corners of the set's shadow on that plane; null if it is not drawn. */
  shadow: Coordinates[] | null;
  pencil: Pencil;
  /** Of a set that is drawn whole; null if no point of it is feasible. */
  inside: Inside | null;
  /** By falling μ. */
  path: { mu: number; at: Coordinates }[];
  end: PathEnd | null;
  centre: Coordinates | null;
  /** The end of the path. */
  optimum: Coordinates | null;
  /** A direction in which the set never ends and the objective improves. */
  ray: Coordinates | null;
  /** Half-spaces that each hold the set, and have no point in common. */
  cuts: HalfSpace[];
  isInfeasible: boolean;
  /** How fast the objective improves along each axis. */
  gain: Coordinates;
  /** What to add to the given C (primal) or b (dual) to raise each gain by 1. */
  gainSteps: Vector[];
}

export function* feasibleSet(inquiry: Inquiry, request: SetRequest): Work<FeasibleSet> {
  const setup = yield* inquiry.setup(request.reduce);
  const { given, chain, study } = setup;
  const answer = yield* setup.answer();
  const drawn = drawnOf(setup, answer, request.chart?.side ?? request.side ?? bestSide(setup, answer));
  const { problem, side, depth, end } = drawn;
  const dimension = dimensionOf(problem, side);
  const isWhole = dimension <= (request.isFlat ? 2 : 3);
  const samples = end ? yield* samplePath(setup, drawn) : [];
  const last = samples.at(-1)?.variable;
  const centre = analyticCentre(setup, drawn);

  // An unbounded path runs off as μ grows, so only its part near the natural μ says where to look.
  const { naturalMu } = study.path;
  const middle = samples.filter(
    ({ mu }) => mu <= (centre ? 4e3 : 4) * naturalMu && mu >= (end === 'infinity' ? 0.3 : 1e-3) * naturalMu,
  );
  const landmarks = [...(centre ? [centre] : []), ...middle.map(({ variable }) => variable)];
  const hasPlane = !isWhole && last !== undefined && landmarks.length > 1;
  const axisCount = isWhole ? dimension : 2;
  const held =
    request.chart?.axes.length === axisCount &&
    request.chart.origin.length === (side === 'dual' ? problem.A.length : problem.shape.length)
      ? request.chart
      : null;
  const chart =
    held ?? (hasPlane ? objectiveChart(drawn, last, landmarks) : plainChart(given, drawn, axisCount));
  const locate = (variable: Vector): Coordinates => coordinatesOf(chart, variable);
  const path = samples.map(({ mu, variable }) => ({ mu, at: locate(variable) }));
  const optimum = last && end !== 'infinity' ? locate(last) : null;
  const pencil = pencilOf(problem, chart);
  const isInfeasible = answer.type === 'infeasible' && answer.proof.side === side;
  const isOutOfReach =
    isInfeasible || (answer.type === 'unknown' && answer.nearly && side === authorSide(given));
  const certificate = certificateIn(setup, answer, depth);

  const inside =
    isWhole && dimension > 0 && !isOutOfReach
      ? (deepestOf(pencil, landmarks.map(locate)) ?? searchInside(pencil))
      : null;
  yield;
  const rays = inside && RayCaster.from(pencil, inside.at, inside.thickening);
  let measurements = measureSet(
    pencil,
    rays,
    end === 'infinity' ? landmarks.map(locate) : optimum ? [optimum] : [],
  );
  let shadow: Coordinates[] | null = null;
  if (hasPlane && !isOutOfReach) {
    const isBounded = centre !== null;
    chart.shadow ??= yield* traceShadow(drawn, chart, {
      inside: landmarks[0],
      optimum: locate(last),
      isBounded,
    });
    const known = [...landmarks, last].map(locate);
    // The path's own points are in the shadow too, so what is drawn holds them however coarse it is.
    shadow =
      chart.shadow &&
      polygonHull([...chart.shadow, ...known, ...path.map(({ at }) => at)].map(([x, y]) => [x, y]));
    const box = boxAround(known);
    const extent =
      isBounded && shadow ? boxAround(shadow) : boxAround(known, 0.25 * Math.min(...minus(box.max, box.min)));
    measurements = { ...measurements, isBounded, extent };
  }

  const isConfined = chain
    .slice(0, depth)
    .some(({ kind, map }) => kind.endsWith('face') && map.type === 'face' && map.side === side);
  return {
    ...measurements,
    dimension,
    isOwn: vocabulary(given) === 'variables' && side === authorSide(given),
    depth,
    faceOrder: isConfined ? problem.shape.order : null,
    survivors: survivors(given, chain.slice(0, depth)),
    chart,
    projection: isWhole ? null : hasPlane ? 'objective' : 'coordinates',
    shadow,
    pencil,
    inside,
    path,
    end,
    centre: centre && locate(centre),
    optimum,
    ray:
      certificate && !isInfeasible
        ? coordinatesOf({ ...chart, origin: chart.origin.map(() => 0) }, variableIn(side, certificate))
        : null,
    cuts: certificate && isInfeasible && isWhole && dimension < 3 ? cutsOf(drawn, pencil, certificate) : [],
    isInfeasible,
    gain: chart.axes.map((axis) => (side === 'dual' ? dot(problem.b, axis) : -dot(problem.C, axis))),
    gainSteps: gainStepsOf(setup, drawn, chart),
  };
}

/** The side that the run is about, if it can be drawn. Else a plane, a solid or an interval, and between equals the bounded one. */
function bestSide(setup: Setup, answer: Answer): Side {
  const { given, chain } = setup;
  const [primal, dual] = (['primal', 'dual'] as const).map((side) => drawnOf(setup, answer, side));
  const dimensions = {
    primal: dimensionOf(primal.problem, 'primal'),
    dual: dimensionOf(dual.problem, 'dual'),
  };
  const own = authorSide(given);
  const isAboutOwn =
    vocabulary(given) === 'variables' ||
    chain.some(({ kind }) => kind === 'phase-one' || kind === 'size-bound');
  if (isAboutOwn && dimensions[own] > 0) return own;
  const rank = (side: Side): number => [-1, 1, 3, 2][dimensions[side]] ?? 0;
  if (rank('primal') !== rank('dual')) return rank('primal') > rank('dual') ? 'primal' : 'dual';
  return analyticCentre(setup, primal) ? 'primal' : 'dual';
}
