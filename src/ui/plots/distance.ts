import { convergenceRadius, distanceBracket, halvingRadius } from '../../analysis/bounds';
import { pathSigma } from '../../analysis/proof';
import type { RunRecord } from '../../analysis/record';
import { isPaperMethod } from '../../solver/settings';
import { formatCount } from '../../text/numbers';
import {
  aboveNoise,
  afterStart,
  BAND_FILL,
  bandPieces,
  measuredSamples,
  missingPathReading,
  pinSeries,
  type Plot,
  runSeries,
  type Sample,
  startsOnPath,
} from './spec';

function distances(run: RunRecord): Sample[] {
  const samples = measuredSamples(run, (measured) => {
    const sigma = pathSigma(measured);
    // The floor lies under both radii, so noise that is larger than they are must not be put on it.
    return sigma && aboveNoise(measured.distance, Math.min(measured.distanceNoise!, halvingRadius(sigma)));
  });
  return afterStart(run, samples);
}

function radii(run: RunRecord, radius: typeof halvingRadius): Sample[] {
  if (!isPaperMethod(run.settings)) return [];
  return measuredSamples(run, (measured) => {
    const sigma = pathSigma(measured);
    return sigma && radius(sigma);
  });
}

function reading(run: RunRecord, outer: Sample[], inner: Sample[]): string {
  const isWhole = run.verdict && run.diagnostics.size >= run.iterates.length;
  if (!isWhole || !isPaperMethod(run.settings))
    return 'How far each iterate is from the path point at its μ.';
  const measured = measuredSamples(run, ({ distance }) => distance);
  const [beyondOuter, beyondInner] = [outer, inner].map((limits) =>
    measured.findLastIndex(([, value], i) => value! >= limits[i][1]!),
  );
  if (beyondInner < 0) return 'Always close enough for both guarantees.';
  if (beyondInner < measured.length - 1)
    return `Close enough for both guarantees from step ${formatCount(measured[beyondInner + 1][0])} on.`;
  return beyondOuter < measured.length - 1
    ? 'It ends within the safe radius, but not the halving one.'
    : 'It ends too far away for either guarantee.';
}

export const distancePlot: Plot = {
  axisLabel: '$\\|s_k-s_{\\mu_k}\\|$',
  readout: ({ k }, { diagnostics }) => diagnostics.get(k)?.distance,
  spec(run, pins) {
    const [outer, inner] = [radii(run, convergenceRadius), radii(run, halvingRadius)];
    const bounds = run.iterates.flatMap(({ k, merit }) => {
      const measured = run.diagnostics.get(k);
      const sigma = pathSigma(measured);
      if (!sigma || !isPaperMethod(run.settings) || (k === 0 && startsOnPath(run))) return [];
      const { min, max } = distanceBracket(merit, sigma);
      return { k, low: min, high: max, holds: measured!.distance! < convergenceRadius(sigma) };
    });
    return {
      reading: missingPathReading(run) ?? reading(run, outer, inner),
      band: bandPieces(bounds),
      bandName: 'bounds (2.8)',
      legend:
        bounds.length > 0
          ? [{ label: 'range that the merit implies', tone: 'bound', swatch: [BAND_FILL] }]
          : [],
      series: [
        {
          name: 'convergence radius',
          label: 'safe radius',
          tone: 'bound',
          dash: 'dashed',
          samples: outer,
          setsBottom: true,
        },
        {
          name: 'halving radius',
          label: 'halving radius',
          tone: 'bound',
          dash: 'dashed',
          samples: inner,
          setsBottom: true,
        },
        ...pinSeries(pins, distances),
        ...runSeries(run, 'distance', 'iterates', distances(run)),
      ],
    };
  },
};
