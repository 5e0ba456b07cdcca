import type { JSX } from 'react';
import { rectangleProps } from '../figure/Canvas';
import { Label } from '../typeset/Rich';
import type { PlotLayout } from './layout';

/** Values with their grid lines, above the floor for rounding noise if there is one. */
export function ValueAxis({
  layout: { area, em, hasFloor, ticks, floor },
}: {
  layout: PlotLayout;
}): JSX.Element {
  const x = area.left - 0.3 * em;
  return (
    <>
      <path className="grid" d={ticks.map(({ y }) => `M${area.left},${y}H${area.right}`).join('')} />
      <g textAnchor="end" data-axis="value">
        {ticks.map(({ text, y }) => (
          <Label key={text} className="quiet" x={x} y={y} text={text} />
        ))}
        {hasFloor && <Label className="quiet" x={x} y={floor} text="≈ 0" />}
      </g>
      {hasFloor && <rect className="floor" {...rectangleProps({ ...area, top: floor - 0.45 * em })} />}
    </>
  );
}
