import { convergenceRadius, singularBand } from '../../analysis/bounds';
import { pathSigma } from '../../analysis/proof';
import type { RunRecord } from '../../analysis/record';
import { DIRECTIONS } from '../../solver/directions';
import { isPaperMethod } from '../../solver/settings';
import { formatNumber } from '../../text/numbers';
import { neededItems } from '../figure/Legend';
import {
  aboveNoise,
  BAND_FILL,
  bandPieces,
  levelSamples,
  measuredSamples,
  pinSeries,
  type Plot,
  runSeries,
  type Sample,
  type Series,
} from './spec';

function smallest(run: RunRecord): Sample[] {
  return measuredSamples(run, ({ sigmaMin, sigmaMax }) =>
    aboveNoise(sigmaMin, Number.EPSILON * (sigmaMax ?? 0)),
  );
}

function largest(run: RunRecord): Sample[] {
  return measuredSamples(run, ({ sigmaMax }) => sigmaMax);
}

function reading(run: RunRecord): string {
  if (DIRECTIONS[run.settings.direction].isSymmetrised)
    return 'Of F′, which this direction does not solve with.';
  const { strict, unique } = run.assumption ?? {};
  if (strict?.state === 'fails' || unique?.state === 'fails')
    return 'The smallest falls towards 0: steps become ill posed.';
  return 'How well posed each step is: far from 0 is good.';
}

/** The estimate itself, where the margin has room for it. */
function extremeLabel(word: string, value: number): string {
  return value >= 0.01 && value < 1e4 ? `${word} ≈ ${formatNumber(value, 2)}` : `${word} on path`;
}

export const singularPlot: Plot = {
  axisLabel: '$\\sigma$',
  readoutName: 'smallest',
  readout: ({ k }, { diagnostics }) => diagnostics.get(k)?.sigmaMin,
  spec(run, pins) {
    const { iterates, diagnostics, settings } = run;
    const theorem = isPaperMethod(settings) ? run.theorem : null;
    const bounds = iterates.flatMap(({ k }) => {
      const sigma = pathSigma(diagnostics.get(k));
      if (!sigma || !isPaperMethod(settings)) return [];
      const { min, max } = singularBand(sigma);
      return { k, low: min, high: max, holds: diagnostics.get(k)!.distance! < convergenceRadius(sigma) };
    });
    const wholePath = (name: 'sigmaMin' | 'sigmaMax', word: string): Series => ({
      name: `theorem ${name}`,
      label: theorem ? extremeLabel(word, theorem[name]) : undefined,
      tone: 'bound',
      dash: 'dashed',
      samples: theorem ? levelSamples([run], theorem[name]) : [],
      setsBottom: true,
    });
    const onPath = (name: 'sigmaMinPath' | 'sigmaMaxPath'): Series => ({
      name,
      tone: 'path',
      dash: 'solid',
      samples: measuredSamples(run, (measured) => measured[name]),
      setsBottom: true,
    });
    const atIterates = [
      ...runSeries(run, 'sigmaMax', 'largest', largest(run)),
      ...runSeries(run, 'sigmaMin', 'smallest', smallest(run)),
    ];
    return {
      reading: reading(run),
      band: bandPieces(bounds),
      bandName: 'bounds (2.8)',
      legend: neededItems([
        [
          iterates.some(({ k }) => pathSigma(diagnostics.get(k))),
          { label: 'on the path', tone: 'path', dash: 'solid' },
        ],
        [bounds.length, { label: 'proven range', tone: 'bound', swatch: [BAND_FILL] }],
      ]),
      series: [
        wholePath('sigmaMax', 'most'),
        onPath('sigmaMaxPath'),
        onPath('sigmaMinPath'),
        ...pinSeries(pins, smallest),
        ...pinSeries(pins, largest, false),
        ...atIterates.map((series) => ({ ...series, dash: undefined })),
        wholePath('sigmaMin', 'least'),
      ],
    };
  },
};
