import type { RunRecord } from '../../analysis/record';
import { isPaperMethod } from '../../solver/settings';
import { formatCount, plural } from '../../text/numbers';
import { neededItems } from '../figure/Legend';
import {
  aboveNoise,
  afterStart,
  levelSamples,
  OUTSIDE_KEY,
  pinSeries,
  type Plot,
  REJECTED_KEY,
  runSeries,
  type Sample,
} from './spec';

/** A run that wanders takes μ hundreds of decades below ε, and an axis that followed would flatten the rest. */
const MU_FOLLOWED_TO = 1e-4;

function merits(run: RunRecord): Sample[] {
  return afterStart(
    run,
    run.iterates.map(({ k, merit, roundingLevel }) => [k, aboveNoise(merit, roundingLevel)]),
  );
}

function reading({ tally, iterates, settings }: RunRecord): string {
  if (!tally?.steps) return 'The error in the path’s equations. No step was taken.';
  if (!isPaperMethod(settings)) return 'The error in the path’s equations, as μ falls.';
  if (tally.notHalved > 0)
    return `The equations’ error. ${formatCount(tally.notHalved)} of ${plural(tally.steps, 'step')} did not halve it.`;
  const isAtNoise = iterates.some(
    ({ merit, meritBefore }) => meritBefore !== null && merit > meritBefore / 2,
  );
  return isAtNoise
    ? 'The equations’ error. Every step halved it, until ≈ 0.'
    : 'The error in the equations. Every step halved it.';
}

export const meritPlot: Plot = {
  axisLabel: '$\\|F_{\\mu_k}\\|$',
  readout: ({ merit }) => merit,
  spec(run, pins) {
    const { iterates, rejected, settings, tally } = run;
    const after = merits(run);
    // Halving, and the envelope that follows from it, are claims about the paper's steps alone.
    const judged = isPaperMethod(settings) ? iterates : [];
    const before = judged.map(({ k, meritBefore, roundingLevel }): Sample => [
      k,
      aboveNoise(meritBefore, roundingLevel),
    ]);
    const broken = judged.findIndex(({ envelopeHolds }) => !envelopeHolds);
    const envelope = judged.map(({ k, envelope: value }): Sample => [k, value]);
    return {
      reading: reading(run),
      band: [],
      legend: neededItems([
        [judged.length && tally?.notHalved, { label: 'not halved', tone: 'warning', marker: 'triangle' }],
        [broken >= 0, { label: 'not guaranteed', tone: 'bound', dash: 'dotted' }],
        [rejected.length, REJECTED_KEY],
        [tally?.leftCone, OUTSIDE_KEY],
      ]),
      series: [
        {
          name: 'epsilon',
          label: 'tolerance ε',
          tone: 'quiet',
          dash: 'dashed',
          samples: levelSamples([run, ...pins], settings.eps),
          setsBottom: true,
        },
        {
          name: 'envelope',
          label: broken < 0 ? 'upper bound' : undefined,
          tone: 'bound',
          dash: 'dashed',
          samples: broken < 0 ? envelope : envelope.slice(0, broken),
        },
        {
          name: 'envelope, not guaranteed',
          label: 'upper bound',
          tone: 'bound',
          dash: 'dotted',
          samples: broken < 0 ? [] : envelope.slice(broken - 1),
        },
        ...pinSeries(pins, merits),
        { name: 'before', label: 'before a step', tone: 'run', marker: 'ring', samples: before },
        {
          name: 'mu',
          label: 'barrier μ',
          tone: 'path',
          dash: 'solid',
          samples: iterates.map(({ k, mu }) => [k, mu]),
          setsBottom: iterates.at(-1)!.mu > MU_FOLLOWED_TO * settings.eps,
        },
        ...runSeries(run, 'merit', 'after a step', after),
        {
          name: 'not halved',
          tone: 'warning',
          marker: 'triangle',
          samples: after.filter((_, i) => judged[i]?.halved === false),
        },
        {
          name: 'rejected',
          tone: 'warning',
          marker: 'hollow',
          samples: rejected.map(({ k, merit }) => [k, merit]),
        },
      ],
    };
  },
};
