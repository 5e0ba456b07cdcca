import type { JSX } from 'react';
import { dodge } from '../figure/labels';
import { Label } from '../typeset/Rich';
import type { PlotLayout } from './layout';
import type { Series } from './spec';

const SPACING = 1.15;

/** Each curve's name in the right margin, led to where the curve ends. */
export function EndLabels({ series, layout }: { series: Series[]; layout: PlotLayout }): JSX.Element[] {
  const { area, em, x, y, isInView } = layout;
  const ends = series.flatMap(({ label, tone, samples }) => {
    const last = samples.findLast(isInView);
    return label && last
      ? { label, tone, x: x(last[0]), y: Math.max(area.top, Math.min(y(last[1]!), area.bottom)) }
      : [];
  });
  // The table of pins names them too, so theirs are the labels to go when room runs out.
  const labelled = ends.filter(
    ({ tone }) => ends.length * SPACING * em <= area.bottom - area.top + em || !tone.startsWith('pin'),
  );
  const heights = dodge(
    labelled.map((end) => end.y),
    SPACING * em,
    area.top + 0.3 * em,
    area.bottom - 0.35 * em,
  );
  return labelled.map(({ label, tone, x: end, y: from }, i) => (
    <g key={i} className={tone}>
      <path
        className={end < area.right - em ? 'leader long' : 'leader'}
        d={`M${end + 0.3 * em},${from}H${area.right}L${area.right + 0.45 * em},${heights[i]}`}
      />
      <Label x={area.right + 0.6 * em} y={heights[i]} text={label} />
    </g>
  ));
}
