import { max, min } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { JSX, ReactNode } from 'react';
import { formatNumber } from '../../../text/numbers';
import { type Frame, type Rectangle, rectangleProps } from '../../figure/Canvas';
import { layOutLegend, Legend } from '../../figure/Legend';
import type { Tone } from '../../figure/marks';
import { Label } from '../../typeset/Rich';
import { textWidth } from '../../typeset/segments';
import { isTall } from './picture';

export interface Bar {
  name: string;
  value: number;
  tone: Tone;
}

/** In ems. */
const ROW = 1.35;
const NUMBER_WIDTH = 4.6;
const LEAST_PICTURE = 11;

interface Props {
  frame: Frame;
  /** Where there is no room for bars, the first and the last are given in words. */
  bars: Bar[];
  /** The scale goes at least this far, so that it holds still while the bars move. */
  reach: number;
  children(room: Rectangle): ReactNode;
}

/** A picture above a few numbers on one scale. */
export function WithBars({ frame: { width, height, em }, bars, reach, children }: Props): JSX.Element {
  const textOf = ({ value }: Bar): string => formatNumber(value, Math.abs(value) < 1e5 ? 5 : 2);
  const room = height - (bars.length * ROW + 0.2) * em;
  if (room < LEAST_PICTURE * em) {
    const items = [bars[0], bars.at(-1)!].map((bar) => ({
      label: `${bar.name} ${textOf(bar)}`,
      tone: bar.tone,
      marker: 'square' as const,
    }));
    const legend = layOutLegend(items, width, em);
    return (
      <>
        {children({ left: 0, top: 0, right: width, bottom: height - legend.height })}
        <Legend layout={legend} left={0} top={height - legend.height} em={em} />
      </>
    );
  }
  const spare = isTall(width, room) ? 0 : Math.max(0, room - width / 2 - 3 * em) / 2;
  const top = room - spare;
  const inset = Math.max(0, width / 2 - 19 * em);
  const start = inset + (max(bars, ({ name }) => textWidth(name))! + 0.9) * em;
  const values = [0, reach, ...bars.map(({ value }) => value)];
  const x = scaleLinear([min(values)!, max(values)!], [start, width - inset - NUMBER_WIDTH * em]);
  return (
    <>
      {children({ left: 0, top: spare, right: width, bottom: top - 0.4 * em })}
      {bars.map((bar, row) => {
        const y = top + (row + 0.5) * ROW * em;
        const [left, right] = [Math.min(x(0), x(bar.value)), Math.max(x(0), x(bar.value))];
        return (
          <g key={bar.name} className={bar.tone} data-bar={bar.name}>
            <Label className="ink" x={start - 0.5 * em} y={y} textAnchor="end" text={bar.name} />
            <rect
              className="mark"
              {...rectangleProps({ left, right, top: y - 0.25 * em, bottom: y + 0.25 * em })}
            />
            <Label x={right + 0.4 * em} y={y} text={textOf(bar)} />
          </g>
        );
      })}
    </>
  );
}
