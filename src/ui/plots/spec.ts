import { extent, max } from 'd3-array';
import type { Diagnostics, Iterate } from '../../analysis/iterate';
import type { RunRecord } from '../../analysis/record';
import type { LegendItem } from '../figure/Legend';
import { type Dash, type Marker, pinStyle, type Tone } from '../figure/marks';

/** A value at step k. On a logarithmic axis zero stands for rounding noise, and null breaks the line. */
export type Sample = readonly [k: number, value: number | null];

export interface Series {
  name: string;
  /** Written at the end of the curve. */
  label?: string;
  /** In an export's legend, where `name` will not do; null leaves it out. */
  texName?: string | null;
  tone: Tone;
  dash?: Dash;
  marker?: Marker;
  samples: Sample[];
  /** Whether the axis must reach down to it. Every series sets the top. */
  setsBottom?: boolean;
}

export interface BandPiece {
  isGuaranteed: boolean;
  samples: (readonly [k: number, low: number, high: number])[];
}

/** A plot against k, as data, so that the page and the pgfplots export draw the same thing. */
export interface PlotSpec {
  /** Otherwise the axis is logarithmic. */
  isLinear?: boolean;
  reading: string;
  series: Series[];
  band: BandPiece[];
  /** For an export's legend. */
  bandName?: string;
  legend: LegendItem[];
}

export interface Plot {
  spec(run: RunRecord, pins: readonly RunRecord[]): PlotSpec;
  /** The selected iterate's value, for the title line. */
  readout(iterate: Iterate, run: RunRecord): number | null | undefined;
  /** What that value is, where the title does not say. */
  readoutName?: string;
  /** In TeX, for exports. */
  axisLabel: string;
}

export const BAND_FILL = 'var(--band)';
export const OUTSIDE_KEY: LegendItem = { label: 'outside cone', tone: 'outside', marker: 'cross' };
export const REJECTED_KEY: LegendItem = { label: 'rejected', tone: 'warning', marker: 'hollow' };
export const CENTRED_KEY: LegendItem = { label: 'centred', tone: 'run', marker: 'dot' };
export const INNER_KEY: LegendItem = { label: 'inner step', tone: 'run', marker: 'ring' };

/** A level line as long as the longest of the runs. */
export function levelSamples(runs: readonly RunRecord[], value: number): Sample[] {
  return [0, Math.max(1, ...runs.map(({ iterates }) => iterates.at(-1)?.k ?? 0))].map((k) => [k, value]);
}

export function aboveNoise(value: number | null, noise: number | null): number | null {
  return value !== null && value <= (noise ?? 0) ? 0 : value;
}

/** Where there is no path, that start falls back to another. */
export function startsOnPath({ settings, iterates: [first] }: RunRecord): boolean {
  return settings.start === 'centre' && first?.merit <= 1e-6 * first?.mu;
}

/** A start on the path has no error by construction, and a curve that rose from it would only cost the axis its room. */
export function afterStart(run: RunRecord, samples: Sample[]): Sample[] {
  return startsOnPath(run) ? samples.map(([k, value]) => [k, k === 0 ? null : value]) : samples;
}

/** A figure for each iterate whose diagnostics have arrived. */
export function measuredSamples(run: RunRecord, figure: (measured: Diagnostics) => number | null): Sample[] {
  return run.iterates.flatMap(({ k }) => {
    const measured = run.diagnostics.get(k);
    return measured ? [[k, figure(measured)] as const] : [];
  });
}

/** The run's own curve, with a cross in place of the dot wherever the iterate is outside the cone. */
export function runSeries(run: RunRecord, name: string, label: string, samples: Sample[]): Series[] {
  const outside = new Set(run.iterates.filter(({ isOutside }) => isOutside).map(({ k }) => k));
  return [
    { name, label, tone: 'run', dash: 'solid', samples, setsBottom: true },
    {
      name: `${name}, inside the cone`,
      tone: 'run',
      marker: 'dot',
      samples: samples.filter(([k]) => !outside.has(k)),
    },
    {
      name: `${name}, outside the cone`,
      tone: 'outside',
      marker: 'cross',
      samples: samples.filter(([k]) => outside.has(k)),
    },
  ];
}

export function pinSeries(
  pins: readonly RunRecord[],
  samplesOf: (pin: RunRecord) => Sample[],
  isLabelled = true,
): Series[] {
  return pins.map((pin, i) => {
    const { tone, marker, letter } = pinStyle(i);
    return {
      name: `pin ${letter}`,
      label: isLabelled ? letter : undefined,
      tone,
      marker,
      dash: 'solid',
      samples: samplesOf(pin),
      setsBottom: true,
    };
  });
}

/** Splits a band half-way between two iterates wherever its hypothesis starts or stops holding. */
export function bandPieces(bounds: { k: number; low: number; high: number; holds: boolean }[]): BandPiece[] {
  const pieces: BandPiece[] = [];
  bounds.forEach(({ k, low, high, holds }, i) => {
    const last = bounds[i - 1];
    if (holds !== last?.holds) {
      const seam = last
        ? [[(k + last.k) / 2, Math.sqrt(low * last.low), Math.sqrt(high * last.high)] as const]
        : [];
      pieces.at(-1)?.samples.push(...seam);
      pieces.push({ isGuaranteed: holds, samples: seam });
    }
    pieces.at(-1)!.samples.push([k, low, high]);
  });
  return pieces;
}

export function missingPathReading({ iterates, diagnostics }: RunRecord): string | null {
  const lost = iterates.filter(({ k }) => diagnostics.get(k)?.pathPoint === null);
  if (diagnostics.size === 0) return 'Not measured yet.';
  if (lost.length === diagnostics.size) return 'There is no path point to measure against.';
  return lost.length > 0 ? `At step ${lost[0].k}, the path point is lost in rounding.` : null;
}

export interface Domain {
  lastK: number;
  isLinear?: boolean;
  /** Values on a linear axis, and otherwise powers of ten. */
  low: number;
  high: number;
  hasFloor: boolean;
}

/** Every series and the band, whole. */
function linearDomain({ series, band }: PlotSpec, leastLastK: number): Domain {
  const samples = series.flatMap((one) => one.samples);
  const edges = band.flatMap((piece) => piece.samples.flatMap(([, ...ends]) => ends));
  const [low = 0, high = 0] = extent([...samples.map(([, value]) => value), ...edges], (value) => value);
  const margin = 0.07 * Math.max(high - low, 1e-4 * Math.abs(high)) || 1;
  const lastK = Math.max(leastLastK, max(samples, ([k]) => k) ?? 0);
  return { isLinear: true, lastK, low: low - margin, high: high + margin, hasFloor: false };
}

export function domainOf(spec: PlotSpec, leastLastK = 1): Domain {
  if (spec.isLinear) return linearDomain(spec, leastLastK);
  const { series, band } = spec;
  let [lastK, low, high, hasFloor] = [leastLastK, Infinity, 0, false];
  for (const { samples, setsBottom } of series) {
    for (const [k, value] of samples) {
      lastK = Math.max(lastK, k);
      high = Math.max(high, value ?? 0);
      hasFloor ||= value === 0;
      if (setsBottom && value) low = Math.min(low, value);
    }
  }
  if (!(low <= high)) return { lastK, low: -8, high: 0, hasFloor };
  // A band is followed for a decade beyond the curves; further than that it would only flatten them.
  const [curveLow, curveHigh] = [low, high];
  for (const [, bottom, top] of band.flatMap(({ samples }) => samples)) {
    if (!hasFloor) low = Math.min(low, Math.max(bottom, curveLow / 10));
    high = Math.max(high, Math.min(top, curveHigh * 10));
  }
  const [from, to] = [Math.log10(low), Math.log10(high)];
  const margin = Math.max(0.04 * (to - from), (2.1 - (to - from)) / 2);
  return { lastK, low: from - margin, high: to + margin, hasFloor };
}
