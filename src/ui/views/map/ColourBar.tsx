import { range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { JSX } from 'react';
import { powerText } from '../../figure/labels';
import { Label } from '../../typeset/Rich';
import { colourAt, shadeOf, SHADES } from './colours';

export function ColourBar({
  left,
  right,
  top,
  em,
}: {
  left: number;
  right: number;
  top: number;
  em: number;
}): JSX.Element {
  const x = scaleLinear([0, 1], [left + 2.8 * em, right - em]);
  return (
    <g>
      <Label className="quiet" x={left} y={top + 0.35 * em} text="steps" />
      {range(SHADES).map((i) => (
        <rect
          key={i}
          x={x(i / SHADES)}
          y={top}
          width={x(1 / SHADES) - x(0) + 0.5}
          height={0.7 * em}
          style={{ fill: colourAt((i + 0.5) / SHADES) }}
        />
      ))}
      {[1, 2, 3, 6, 9].map((power) => (
        <Label
          key={power}
          className="quiet"
          x={x(shadeOf(10 ** power))}
          y={top + 1.5 * em}
          textAnchor="middle"
          text={powerText(power)}
        />
      ))}
    </g>
  );
}
