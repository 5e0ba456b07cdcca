import { convergenceRadius, singularBand } from '../../analysis/bounds';
import { pathSigma } from '../../analysis/proof';
import type { RunRecord } from '../../analysis/record';
import { formatNumber } from '../../text/numbers';
import { neededItems } from '../figure/Legend';
import {
  aboveNoise,
  BAND_FILL,
  bandPieces,
  measuredSamples,
  missingPathReading,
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
  if (!run.theorem) return missingPathReading(run) ?? '';
  const { sigmaMin, sigmaMax } = run.theorem;
  return `Whole path, estimated: σ from ${formatNumber(sigmaMin, 2)} to ${formatNumber(sigmaMax, 2)}.`;
}

export const singularPlot: Plot = {
  axisLabel: '$\\sigma$',
  readout: (_iterate, measured) => measured?.sigmaMin,
  spec(run, pins) {
    const { theorem, iterates, diagnostics } = run;
    const bounds = iterates.flatMap(({ k }) => {
      const sigma = pathSigma(diagnostics.get(k));
      if (!sigma) return [];
      const { min, max } = singularBand(sigma);
      return { k, low: min, high: max, holds: diagnostics.get(k)!.distance! < convergenceRadius(sigma) };
    });
    const wholePath = (name: 'sigmaMin' | 'sigmaMax'): Series => ({
      name: `theorem ${name}`,
      label: 'Thm 3.3',
      tone: 'bound',
      dash: 'dashed',
      samples: theorem ? [0, Math.max(1, iterates.at(-1)?.k ?? 0)].map((k) => [k, theorem[name]]) : [],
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
      ...runSeries(run, 'sigmaMax', 'σ_max', largest(run)),
      ...runSeries(run, 'sigmaMin', 'σ_min', smallest(run)),
    ];
    return {
      reading: reading(run),
      band: bandPieces(bounds),
      legend: neededItems([
        [true, { label: 'iterate', tone: 'run', marker: 'dot' }],
        [bounds.length, { label: 'path', tone: 'path', dash: 'solid' }],
        [bounds.length, { label: '(2.8)', tone: 'bound', swatch: [BAND_FILL] }],
      ]),
      series: [
        wholePath('sigmaMax'),
        onPath('sigmaMaxPath'),
        onPath('sigmaMinPath'),
        ...pinSeries(pins, smallest),
        ...pinSeries(pins, largest, false),
        ...atIterates.map((series) => ({ ...series, dash: undefined })),
        wholePath('sigmaMin'),
      ],
    };
  },
};
