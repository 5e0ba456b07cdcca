import type { JSX } from 'react';
import { rectangleProps } from '../figure/Canvas';
import { decadeTicks, powerText } from '../figure/labels';
import { Label } from '../typeset/Rich';
import type { PlotLayout } from './layout';

const MOST_TICKS = 10;

/** Powers of ten with their grid lines, above the floor for rounding noise if there is one. */
export function ValueAxis({
  layout: { area, em, domain, decades, floor },
}: {
  layout: PlotLayout;
}): JSX.Element {
  const { low, high, hasFloor } = domain;
  const ticks = decadeTicks(low, high, Math.min(MOST_TICKS, (decades(low) - area.top) / (1.45 * em))).filter(
    (power) => !hasFloor || decades(power) < floor - 1.25 * em,
  );
  const x = area.left - 0.3 * em;
  return (
    <>
      <path
        className="grid"
        d={ticks.map((power) => `M${area.left},${decades(power)}H${area.right}`).join('')}
      />
      <g textAnchor="end" data-axis="value">
        {ticks.map((power) => (
          <Label key={power} className="quiet" x={x} y={decades(power)} text={powerText(power)} />
        ))}
        {hasFloor && <Label className="quiet" x={x} y={floor} text="≈ 0" />}
      </g>
      {hasFloor && <rect className="floor" {...rectangleProps({ ...area, top: floor - 0.45 * em })} />}
    </>
  );
}
