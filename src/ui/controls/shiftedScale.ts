import { type SliderScale, twoDigits } from '../../analysis/sliderScales';
import type { Range } from '../../formats/link/fields';

/** A logarithmic scale if it holds `value`; otherwise the same, moved by whole decades to have it near the middle. */
export function scaleHolding(scale: SliderScale, value: number, allowed: Range): SliderScale {
  if (value >= scale.min && value <= scale.max) return scale;
  const centring = 10 ** Math.round(Math.log10(value / Math.sqrt(scale.min * scale.max)));
  const factor = Math.min(Math.max(centring, allowed.min / scale.min), allowed.max / scale.max);
  return {
    min: Math.min(value, twoDigits(factor * scale.min)),
    max: Math.max(value, twoDigits(factor * scale.max)),
    positionOf: (other) => scale.positionOf(other / factor),
    valueAt: (position) => twoDigits(factor * scale.valueAt(position)),
  };
}
