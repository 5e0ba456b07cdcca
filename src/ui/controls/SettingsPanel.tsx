import type { JSX } from 'react';
import type { PartName } from '../../formats/link/scene';
import { MethodControls } from './MethodControls';
import { SettingSlider } from './SettingSlider';
import { CertifiedNote, TauSlider } from './TauSlider';

export type SettingPart = Extract<PartName, 'tau' | 'mu0' | 'eps' | 'method'> | 'certified';

export const ALL_SETTINGS: SettingPart[] = ['tau', 'certified', 'mu0', 'eps', 'method'];

/** A layout may put the settings in several places. */
export function SettingsPanel({
  parts,
  label = 'Settings',
}: {
  parts: SettingPart[];
  label?: string;
}): JSX.Element {
  return (
    <section className="settings" aria-label={label}>
      {parts.includes('tau') && <TauSlider />}
      {parts.includes('certified') && <CertifiedNote />}
      {parts.includes('mu0') && <SettingSlider name="mu0" />}
      {parts.includes('eps') && <SettingSlider name="eps" />}
      {parts.includes('method') && <MethodControls />}
    </section>
  );
}
