import type { ScaleLinear } from 'd3-scale';
import type { JSX, PointerEvent } from 'react';
import { formatCount } from '../../text/numbers';
import { Label } from '../typeset/Rich';
import { textWidth } from '../typeset/segments';
import { pointerPixel, type Rectangle, rectangleProps } from './Canvas';
import { useInteraction } from './interaction';

interface Props {
  x: ScaleLinear<number, number>;
  area: Rectangle;
  em: number;
}

function stepText(k: number): string {
  return k >= 1e6 ? `${k / 1e6} M` : formatCount(k);
}

/** The axis of k, shared by every figure that runs along the iterates. */
export function StepAxis({ x, area, em }: Props): JSX.Element {
  const widest = textWidth(stepText(Number(x.domain()[1].toPrecision(1)))) + 2.2;
  const ticks = x
    .ticks(Math.max(2, Math.min(10, (area.right - area.left) / (widest * em) - 0.5)))
    .filter(Number.isInteger);
  const y = area.bottom + 0.95 * em;
  const overhang = x(ticks.at(-1) ?? 0) + (textWidth(stepText(ticks.at(-1) ?? 0)) * em) / 2;
  const marks = ticks.map((k) => `M${x(k)},${area.bottom}v${0.25 * em}`).join('');
  return (
    <g data-axis="k">
      <path className="axis" d={`M${area.left},${area.top}V${area.bottom}H${area.right}${marks}`} />
      {ticks.map((k) => (
        <Label key={k} className="quiet" x={x(k)} y={y} textAnchor="middle" text={stepText(k)} />
      ))}
      <Label className="quiet" x={Math.max(area.right, overhang) + 0.5 * em} y={y} text="step k" />
    </g>
  );
}

/** Marks the selected iterate, and selects the one under the pointer. */
export function StepCursor({ x, area, k }: Omit<Props, 'em'> & { k: number | undefined }): JSX.Element {
  const { hover, select } = useInteraction();
  const kAt = (event: PointerEvent): number => x.invert(pointerPixel(event)[0]);
  return (
    <>
      {k !== undefined && x(k) <= area.right && (
        <path className="cursor" d={`M${x(k)},${area.top}V${area.bottom}`} data-selected={k} />
      )}
      <rect
        className="surface"
        {...rectangleProps(area)}
        onPointerMove={(event) =>
          event.buttons && event.pointerType === 'mouse' ? select(kAt(event)) : hover(kAt(event))
        }
        onPointerUp={(event) => select(kAt(event))}
        onPointerLeave={() => hover(null)}
      />
    </>
  );
}
