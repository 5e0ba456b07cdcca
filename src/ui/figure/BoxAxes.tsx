import type { JSX } from 'react';
import { Label } from '../typeset/Rich';
import { textWidth } from '../typeset/segments';
import { type Rectangle, rectangleProps } from './Canvas';

export interface Axis {
  name: string;
  ticks: { pixel: number; text: string }[];
}

/** The room that the axes need, in ems. */
export const AXES_MARGIN = { left: 3.9, bottom: 3 };

/** Leaves out each tick label that would touch the one before it or cross `end`. */
function readable(ticks: Axis['ticks'], extent: (text: string) => number, end: number): Axis['ticks'] {
  let reached = 0;
  return ticks
    .toSorted((a, b) => a.pixel - b.pixel)
    .filter(({ pixel, text }) => {
      const fits = pixel - extent(text) / 2 >= reached && pixel + extent(text) / 2 <= end;
      if (fits) reached = pixel + extent(text) / 2;
      return fits;
    });
}

export function BoxAxes({ x, y, area, em }: { x: Axis; y: Axis; area: Rectangle; em: number }): JSX.Element {
  const marks = [
    ...x.ticks.map(({ pixel }) => `M${pixel},${area.bottom}v${0.3 * em}`),
    ...y.ticks.map(({ pixel }) => `M${area.left},${pixel}h${-0.3 * em}`),
  ];
  const lengthOf = (text: string): number => (textWidth(text) + 0.5) * em;
  // Long numbers are turned, since the margin has no room for them.
  const isTurned = y.ticks.some(({ text }) => textWidth(text) > 2.05);
  return (
    <g textAnchor="middle">
      <rect className="axis" {...rectangleProps(area)} />
      <path className="axis" d={marks.join('')} />
      {readable(x.ticks, lengthOf, area.right + 0.6 * em).map(({ pixel, text }) => (
        <Label key={pixel} className="quiet" x={pixel} y={area.bottom + em} text={text} />
      ))}
      {readable(y.ticks, isTurned ? lengthOf : () => 1.3 * em, area.bottom + (isTurned ? 0.5 : 0.7) * em).map(
        ({ pixel, text }) => (
          <Label
            key={pixel}
            className="quiet"
            transform={
              isTurned
                ? `translate(${area.left - em},${pixel})rotate(-90)`
                : `translate(${area.left - 0.45 * em},${pixel})`
            }
            textAnchor={isTurned ? 'middle' : 'end'}
            text={text}
          />
        ),
      )}
      <Label x={(area.left + area.right) / 2} y={area.bottom + 2.25 * em} text={x.name} />
      <Label transform={`translate(${0.7 * em},${(area.top + area.bottom) / 2})rotate(-90)`} text={y.name} />
    </g>
  );
}
