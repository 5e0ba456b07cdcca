import { type JSX, useState } from 'react';
import { EPS_SCALE, MU_SCALE, OFFSET_SCALE } from '../../analysis/sliderScales';
import { RANGES, SETTING_FIELDS } from '../../formats/link/settings';
import { changeSettings, useStore } from '../../state/store';
import { scaleHolding } from './shiftedScale';
import { Slider } from './Slider';

const SLIDERS = {
  mu0: { label: 'μ₀', meaning: 'where the run starts', scale: MU_SCALE },
  eps: { label: 'ε', meaning: 'where it stops', scale: EPS_SCALE },
  offset: { label: 'Offset', meaning: 'from the path', scale: OFFSET_SCALE },
};

/** A logarithmic slider. Its range moves to a value that it does not hold, and stays there. */
export function SettingSlider({ name }: { name: keyof typeof SLIDERS }): JSX.Element {
  const value = useStore(({ scene }) => scene.settings[name]);
  const base = useStore(({ scene }) => scene.base);
  const usual = SLIDERS[name].scale;
  const [last, setLast] = useState({ base, scale: usual });
  const isHeld = last.base === base && value >= last.scale.min && value <= last.scale.max;
  const scale = isHeld || value === 0 ? last.scale : scaleHolding(usual, value, RANGES[name]);
  if (scale !== last.scale) setLast({ base, scale });
  return (
    <Slider
      {...SLIDERS[name]}
      scale={scale}
      field={SETTING_FIELDS[name]}
      value={value}
      onChange={(next) => changeSettings({ [name]: next }, name)}
    />
  );
}
