import { NARROW, neighbourhoodOf, WIDE } from '../../analysis/neighbourhoods';
import type { RunRecord } from '../../analysis/record';
import { formatCount } from '../../text/numbers';
import { neededItems } from '../figure/Legend';
import { BAND_FILL, levelSamples, measuredSamples, type Plot, type Sample, type Series } from './spec';

/** Of more eigenvalues than this, only the two extremes are drawn. */
const MOST_DRAWN = 20;

type Place = ReturnType<typeof neighbourhoodOf>;

interface Spectrum {
  k: number;
  place: Place;
  values: number[];
}

function spectraOf({ iterates, diagnostics }: RunRecord): Spectrum[] {
  return iterates.flatMap(({ k }) => {
    const all = diagnostics.get(k)?.centrality;
    if (!all) return [];
    return {
      k,
      place: neighbourhoodOf(all),
      values: all.length > MOST_DRAWN ? [all[0], all.at(-1)!] : [...all],
    };
  });
}

function reading({ iterates, diagnostics }: RunRecord, spectra: Spectrum[]): string {
  if (diagnostics.size === 0) return 'Not measured yet.';
  const outside = iterates.filter(({ isOutside }) => isOutside).map(({ k }) => k);
  const beyond = new Set([
    ...outside,
    ...spectra.filter(({ place }) => place === 'neither').map(({ k }) => k),
  ]);
  const subject = 'Eigenvalues of ZX/μ';
  if (beyond.size > 0)
    return `${subject}: in neither at ${formatCount(beyond.size)} of ${formatCount(iterates.length)} iterates.`;
  if (spectra.length === 0) return `${subject}: none can be computed.`;
  return spectra.every(({ place }) => place === 'narrow')
    ? `${subject}: always in the narrow one.`
    : `${subject}: always in the wide one.`;
}

export const neighbourhoodPlot: Plot = {
  axisLabel: 'eigenvalues of $ZX/\\mu$',
  readoutName: 'smallest',
  readout: ({ k }, { diagnostics }) => diagnostics.get(k)?.centrality?.[0],
  spec(run) {
    const spectra = spectraOf(run);
    const samplesWhere = (isNarrow: boolean): Sample[] =>
      spectra
        .filter(({ place }) => (place === 'narrow') === isNarrow)
        .flatMap(({ k, values }) => values.map((value): Sample => [k, value]));
    const [within, beyond] = [true, false].map(samplesWhere);
    const extreme = (name: string, position: number): Series => ({
      name,
      texName: null,
      tone: 'run',
      dash: 'dotted',
      samples: measuredSamples(run, ({ centrality }) => centrality?.at(position) ?? null),
    });
    return {
      isLinear: true,
      reading: reading(run, spectra),
      bandName: 'narrow limits',
      band: [
        { isGuaranteed: true, samples: levelSamples([run], 1).map(([k]) => [k, 1 - NARROW, 1 + NARROW]) },
      ],
      legend: neededItems([
        [true, { label: 'narrow limits', tone: 'bound', swatch: [BAND_FILL] }],
        [within.length, { label: `‖λ − 1‖ ≤ ${NARROW}`, tone: 'run', marker: 'dot' }],
        [beyond.length, { label: `‖λ − 1‖ > ${NARROW}`, tone: 'run', marker: 'ring' }],
      ]),
      series: [
        {
          name: 'on the path',
          label: 'on the path',
          tone: 'path',
          dash: 'solid',
          samples: levelSamples([run], 1),
        },
        {
          name: 'wide limit',
          label: `wide limit ${WIDE}`,
          tone: 'bound',
          dash: 'dashed',
          samples: levelSamples([run], WIDE),
        },
        extreme('smallest', 0),
        extreme('largest', -1),
        { name: 'in the narrow neighbourhood', tone: 'run', marker: 'dot', samples: within },
        { name: 'outside it', tone: 'run', marker: 'ring', samples: beyond },
      ],
    };
  },
};
