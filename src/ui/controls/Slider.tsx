import type { CSSProperties, JSX, KeyboardEvent, ReactNode } from 'react';
import type { SliderScale } from '../../analysis/sliderScales';
import type { Field } from '../../formats/link/fields';
import { exactText } from '../../text/numbers';
import { Rich } from '../typeset/Rich';
import { beginDrag } from './dragging';
import { NumberField } from './NumberField';

interface Props {
  label: string;
  meaning: string;
  scale: SliderScale;
  field: Field<number>;
  value: number;
  onChange(value: number): void;
  /** Drawn on the track. */
  children?: ReactNode;
}

const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
const STEP = 0.005;

export function onTrack(scale: SliderScale, value: number): number {
  return Math.min(Math.max(scale.positionOf(value), 0), 1);
}

export function atPosition(position: number): CSSProperties {
  return { '--position': position } as CSSProperties;
}

export function Slider({ label, meaning, scale, field, value, onChange, children }: Props): JSX.Element {
  const position = onTrack(scale, value);

  /** The native step could round back to the same value and stick there. */
  function step(event: KeyboardEvent): void {
    const direction = (KEY_STEPS[event.key] ?? 0) * (event.shiftKey ? 10 : 1);
    if (direction === 0) return;
    event.preventDefault();
    const next = [1, 2, 3, 4]
      .map((count) => scale.valueAt(position + count * direction * STEP))
      .find((candidate) => (candidate - value) * direction > 0);
    if (next !== undefined) onChange(next);
  }

  return (
    <div className="slider">
      <span className="slider-name">
        <span className="symbol">
          <Rich text={label} />
        </span>{' '}
        <span className="remark">
          <Rich text={meaning} />
        </span>
      </span>
      <NumberField label={label} field={field} value={value} onChange={onChange} />
      <div className="track" style={atPosition(position)}>
        <input
          type="range"
          min={0}
          max={1}
          step="any"
          value={position}
          aria-label={label}
          aria-valuetext={exactText(value)}
          onChange={({ target }) => onChange(scale.valueAt(target.valueAsNumber))}
          onKeyDown={step}
          onPointerDown={beginDrag}
        />
        {children}
      </div>
    </div>
  );
}
