import { convergenceRadius, distanceBracket, halvingRadius } from '../../analysis/bounds';
import { pathSigma } from '../../analysis/proof';
import type { RunRecord } from '../../analysis/record';
import { formatCount } from '../../text/numbers';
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
} from './spec';

function distances(run: RunRecord): Sample[] {
  return measuredSamples(run, (measured) => {
    const sigma = pathSigma(measured);
    // The floor lies under both radii, so noise that is larger than they are must not be put on it.
    return sigma && aboveNoise(measured.distance, Math.min(measured.distanceNoise!, halvingRadius(sigma)));
  });
}

function radii(run: RunRecord, radius: typeof halvingRadius): Sample[] {
  return measuredSamples(run, (measured) => {
    const sigma = pathSigma(measured);
    return sigma && radius(sigma);
  });
}

function reading(run: RunRecord, outer: Sample[], inner: Sample[]): string {
  const measured = measuredSamples(run, ({ distance }) => distance);
  const [beyondOuter, beyondInner] = [outer, inner].map((limits) =>
    measured.findLastIndex(([, value], i) => value! >= limits[i][1]!),
  );
  if (beyondInner < 0) return 'Always inside both radii.';
  if (beyondInner < measured.length - 1)
    return `Inside both radii from k = ${formatCount(measured[beyondInner + 1][0])} on.`;
  return beyondOuter < measured.length - 1
    ? 'It ends inside the larger radius only.'
    : 'It ends outside both radii.';
}

export const distancePlot: Plot = {
  axisLabel: '$\\|s_k-s_{\\mu_k}\\|$',
  readout: (_iterate, measured) => measured?.distance,
  spec(run, pins) {
    const [outer, inner] = [radii(run, convergenceRadius), radii(run, halvingRadius)];
    const bounds = run.iterates.flatMap(({ k, merit }) => {
      const measured = run.diagnostics.get(k);
      const sigma = pathSigma(measured);
      if (!sigma) return [];
      const { min, max } = distanceBracket(merit, sigma);
      return { k, low: min, high: max, holds: measured!.distance! < convergenceRadius(sigma) };
    });
    return {
      reading: missingPathReading(run) ?? reading(run, outer, inner),
      band: bandPieces(bounds),
      legend:
        bounds.length > 0 ? [{ label: 'bracket from the merit', tone: 'bound', swatch: [BAND_FILL] }] : [],
      series: [
        {
          name: 'convergence radius',
          label: 'σ_min/2',
          tone: 'bound',
          dash: 'dashed',
          samples: outer,
          setsBottom: true,
        },
        {
          name: 'halving radius',
          label: 'σ_min²/8σ_max',
          tone: 'bound',
          dash: 'dashed',
          samples: inner,
          setsBottom: true,
        },
        ...pinSeries(pins, distances),
        ...runSeries(run, 'distance', 'distance', distances(run)),
      ],
    };
  },
};
