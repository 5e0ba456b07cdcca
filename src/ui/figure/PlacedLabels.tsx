import type { JSX } from 'react';
import { Label } from '../typeset/Rich';
import type { Callout } from './labels';

/** Labels centred on their points, with a halo that keeps them readable over curves. */
export function PlacedLabels({ labels }: { labels: Callout[] }): JSX.Element {
  return (
    <g textAnchor="middle">
      {labels.map(({ text, at: [x, y], tone }) => (
        <Label key={text} className={`haloed ${tone}`} x={x} y={y} text={text} />
      ))}
    </g>
  );
}
