import type { Iterate } from '../../analysis/iterate';
import type { RunRecord } from '../../analysis/record';
import { authorSide, ownValue, vocabulary } from '../../sdp/origin';
import type { Problem, Side } from '../../sdp/problem';
import { neededItems } from '../figure/Legend';
import { levelSamples, OUTSIDE_KEY, type Plot, type Sample, type Series } from './spec';

const MOST_BARS = 60;
/** Feasible, for the sake of a picture: the gap is ⟨X,Z⟩ to about this share of μ. */
const FEASIBLE = 1e-3;

function givenProblem({ chain, solved }: RunRecord): Problem {
  return chain[0]?.from ?? solved;
}

/** In the author's sign and units. */
function shown(run: RunRecord, value: number): number | null {
  const own = ownValue(givenProblem(run), value);
  return Number.isFinite(own) ? own : null;
}

/** The gap on the path for each unit of μ: n, unless the run is rescaled. Null if it has an objective of its own. */
function gapPerMu({ chain, solved }: RunRecord): number | null {
  if (chain.some(({ map }) => map.type === 'enclosure')) return null;
  return chain.reduce(
    (gap, { map }) => (map.type === 'scaling' ? gap / (map.scaling.cost * map.scaling.rhs) : gap),
    solved.shape.order,
  );
}

/** Each starts at bᵀy, so it ends at ⟨C,X⟩ just when the gap is nμ. */
function bars(run: RunRecord): Sample[] {
  const size = gapPerMu(run);
  const stride = Math.ceil(run.iterates.length / MOST_BARS);
  return run.iterates.flatMap(({ k, mu, dualObjective }, i): Sample[] =>
    size === null || i % stride !== 0
      ? []
      : [
          [k, shown(run, dualObjective)],
          [k, shown(run, dualObjective + size * mu)],
          [k, null],
        ],
  );
}

function objectiveSeries(run: RunRecord, side: Side): Series[] {
  const given = givenProblem(run);
  const ownName = side === authorSide(given) ? 'your objective' : 'its dual';
  const name = vocabulary(given) === 'standard' ? `${side} objective` : ownName;
  const symbol = side === 'primal' ? 'primal ⟨C,X⟩' : 'dual b^{T}y';
  const sampleOf = (iterate: Iterate): Sample => [iterate.k, shown(run, iterate[`${side}Objective`])];
  return [
    {
      name,
      label: vocabulary(given) === 'standard' ? symbol : name,
      ...(side === 'primal' ? { tone: 'x', marker: 'dot' } : { tone: 'z', marker: 'square' }),
      dash: 'solid',
      samples: run.iterates.map(sampleOf),
    },
    {
      name: `${side}, outside the cone`,
      tone: 'outside',
      marker: 'cross',
      samples: run.iterates
        .filter(
          (iterate) => iterate.isOutside && iterate[side === 'primal' ? 'lambdaMinX' : 'lambdaMinZ'] < 0,
        )
        .map(sampleOf),
    },
  ];
}

/** The answer and, where it differs, the other side's. */
function optima(run: RunRecord): Series[] {
  const { answer } = run;
  if (answer?.type !== 'value') return [];
  const levels = { optimum: answer.value, 'other side': answer.other };
  return Object.entries(levels).flatMap(([label, level]) => {
    const value = level && shown(run, level.estimate);
    if (value === null) return [];
    return { name: label, label, tone: 'quiet', dash: 'dashed', samples: levelSamples([run], value) };
  });
}

function isFeasible({ isOutside, meritParts, mu, roundingLevel }: Iterate): boolean {
  return !isOutside && meritParts.primal + meritParts.dual <= Math.max(FEASIBLE * mu, 10 * roundingLevel);
}

function reading(run: RunRecord): string {
  const { iterates, answer } = run;
  if (answer?.type !== 'value') return 'No optimum is known for the two to close on.';
  if (answer.other)
    return run.chain.length > 0
      ? 'They meet only on the reduced problem: yours has a gap.'
      : 'The two sides have different values: the gap stays.';
  if (gapPerMu(run) === null) return 'This run is of a bounded stand-in for the problem.';
  return iterates.every(isFeasible)
    ? 'Feasible iterates: the optimum lies between the two.'
    : 'Only at a feasible iterate are these bounds.';
}

export const gapPlot: Plot = {
  axisLabel: 'objective',
  readout: ({ primalObjective, dualObjective }, run) => {
    const [primal, dual] = [primalObjective, dualObjective].map((value) => shown(run, value));
    if (primal === null || dual === null) return null;
    return Math.sign(primalObjective - dualObjective) * Math.abs(primal - dual);
  },
  spec(run) {
    const { tally } = run;
    const { origin } = givenProblem(run);
    const isConverted =
      gapPerMu(run) !== run.solved.shape.order || (origin.form === 'model' && origin.logarithm);
    const samples = bars(run);
    const barLabel = isConverted ? 'nμ, in your units' : 'nμ: the gap on the path';
    return {
      isLinear: true,
      reading: reading(run),
      band: [],
      legend: neededItems([
        [samples.length, { label: barLabel, tone: 'path', dash: 'solid' }],
        [tally?.leftCone, OUTSIDE_KEY],
      ]),
      series: [
        { name: 'n mu', texName: '$n\\mu$', tone: 'path', dash: 'solid', samples },
        ...objectiveSeries(run, 'primal'),
        ...optima(run),
        ...objectiveSeries(run, 'dual'),
      ],
    };
  },
};
