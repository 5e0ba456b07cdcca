import { stepFrom } from '../../analysis/iterate';
import type { RunRecord } from '../../analysis/record';
import { CENTRED } from '../../solver/rules';
import { formatCount, plural } from '../../text/numbers';
import { CENTRED_KEY, INNER_KEY, levelSamples, type Plot, type Sample } from './spec';

function reading({ iterates, tally }: RunRecord): string {
  if (iterates.every(({ decrement }) => decrement === undefined))
    return 'Only the barrier method, with the rule Recentre, has one.';
  const rounds = iterates.filter(({ isCentred }) => isCentred).length;
  // A thinned run has lost count of its rounds.
  return tally && iterates.length > tally.steps
    ? `${plural(tally.steps, 'Newton step')} centred it for ${formatCount(rounds)} values of μ.`
    : 'It jumps when μ falls, and Newton steps bring it down.';
}

/** δ at each iterate, for the μ of the step that leaves it: a tooth for each μ. */
export const decrementPlot: Plot = {
  axisLabel: '$\\delta$',
  readoutName: 'δ =',
  readout: ({ k }, { iterates }) => stepFrom(iterates, k)?.decrement,
  spec(run) {
    const steps = run.iterates.flatMap(({ k, mu, before, decrement }) =>
      decrement === undefined ? [] : { sample: [k - 1, decrement] as Sample, isFirst: mu !== before!.mu },
    );
    const samplesWhere = (wanted: boolean): Sample[] =>
      steps.filter(({ isFirst }) => isFirst === wanted).map(({ sample }) => sample);
    return {
      reading: reading(run),
      band: [],
      legend: [CENTRED_KEY, INNER_KEY],
      series: [
        {
          name: 'threshold',
          label: `δ = ${CENTRED}`,
          tone: 'quiet',
          dash: 'dashed',
          samples: steps.length > 0 ? levelSamples([run], CENTRED) : [],
          setsBottom: true,
        },
        {
          name: 'decrement',
          label: 'decrement δ',
          tone: 'run',
          dash: 'solid',
          samples: steps.flatMap(({ sample, isFirst }): Sample[] =>
            isFirst ? [[sample[0], null], sample] : [sample],
          ),
          setsBottom: true,
        },
        { name: 'centred, for the new target', tone: 'run', marker: 'dot', samples: samplesWhere(true) },
        { name: 'inner step', tone: 'run', marker: 'ring', samples: samplesWhere(false) },
      ],
    };
  },
};
