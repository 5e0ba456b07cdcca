import { sum } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { JSX } from 'react';
import type { Rectangle } from '../../figure/Canvas';
import { decadeTicks, inOrder, powerText } from '../../figure/labels';
import { Marks, type Tone } from '../../figure/marks';
import { Label } from '../../typeset/Rich';
import { textWidth } from '../../typeset/segments';

export interface Length {
  text: string;
  tone: Tone;
  size: number;
}

/** In ems. */
export const RULER_HEIGHT = 5.1;

/** The same lengths on a logarithmic line, since they often differ too much for any one picture. */
export function Ruler({
  lengths,
  area,
  em,
}: {
  lengths: Length[];
  area: Rectangle;
  em: number;
}): JSX.Element {
  const powers = lengths.map(({ size }) => Math.log10(size));
  const [low, high] = [Math.floor(Math.min(...powers) - 0.2), Math.ceil(Math.max(...powers) + 0.2)];
  const x = scaleLinear([low, high], [area.left + 1.6 * em, area.right - 1.6 * em]);
  const y = area.bottom - 2.8 * em;
  const ticks = decadeTicks(low, high, (area.right - area.left) / (3.6 * em));
  const sorted = lengths
    .map((length, i) => ({ ...length, at: x(powers[i]), width: (textWidth(length.text) + 0.7) * em }))
    .toSorted((a, b) => a.at - b.at);
  // Less the widths of those before it, each label is a point, and the points need only keep their order.
  const offsets = sorted.map(({ width }, i) => sum(sorted.slice(0, i), (other) => other.width) + width / 2);
  const slack = area.right - sum(sorted, ({ width }) => width);
  const places = inOrder(
    sorted.map(({ at }, i) => at - offsets[i]),
    area.left,
    slack,
  ).map((place, i) => place + offsets[i]);
  return (
    <g>
      <path
        className="axis"
        d={`M${x(low)},${y}H${x(high)}${ticks.map((power) => `M${x(power)},${y}v${0.3 * em}`).join('')}`}
      />
      {ticks.map((power) => (
        <Label
          key={power}
          className="quiet"
          x={x(power)}
          y={y + em}
          textAnchor="middle"
          text={powerText(power)}
        />
      ))}
      <Label
        className="quiet"
        x={(area.left + area.right) / 2}
        y={y + 2.1 * em}
        textAnchor="middle"
        text="distance from the target"
      />
      {sorted.map(({ text, tone, at }, i) => (
        <g key={text} className={tone}>
          <path className="leader" d={`M${at},${y}L${places[i]},${y - 0.75 * em}`} />
          <Marks
            at={[[at, y]]}
            marker={tone === 'bound' ? 'diamond' : 'dot'}
            tone={tone}
            radius={0.24 * em}
          />
          <Label x={places[i]} y={y - 1.5 * em} textAnchor="middle" text={text} />
        </g>
      ))}
    </g>
  );
}
