import { line } from 'd3-shape';
import type { JSX } from 'react';
import { markRadius, Marks, spacedOut } from '../figure/marks';
import type { PlotLayout } from './layout';
import type { Sample, Series } from './spec';

/** One series: its line, and as many of its marks as stand apart. */
export function Curve({ series, layout }: { series: Series; layout: PlotLayout }): JSX.Element {
  const { name, tone, dash, marker, samples } = series;
  const { x, em, pixelOf, isInView } = layout;
  const curve = line<Sample>(
    (sample) => pixelOf(sample)[0],
    (sample) => pixelOf(sample)[1],
  )
    .defined(([, value]) => value !== null)
    .digits(1);
  const radius = Math.min(0.21, Math.max(0.14, (x(1) - x(0)) / (3.6 * em))) * em;
  return (
    <g data-series={name}>
      {dash && samples.length > 1 && (
        <path
          className={`line ${dash} ${tone} ${tone === 'path' ? '' : 'thin'}`}
          d={curve(samples) ?? undefined}
        />
      )}
      {marker && (
        <Marks
          at={spacedOut(samples.filter(isInView).map(pixelOf), 2.8 * radius)}
          marker={marker}
          tone={tone}
          radius={markRadius(tone, radius)}
        />
      )}
    </g>
  );
}
