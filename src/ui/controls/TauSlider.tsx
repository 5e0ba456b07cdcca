import type { JSX } from 'react';
import { TAU_SCALE } from '../../analysis/sliderScales';
import { certifiedTau } from '../../analysis/theorem';
import { RULES } from '../../solver/rules';
import { changeSettings, useStore } from '../../state/store';
import { Rich } from '../typeset/Rich';
import { certifiedLength, certifiedSentence } from './certified';
import { atPosition, onTrack, Slider } from './Slider';
import { TAU_FIELD } from './tauField';

export function TauSlider(): JSX.Element {
  const { tau, rule } = useStore(({ scene }) => scene.settings);
  const certified = useStore(({ run }) => run?.theorem && certifiedTau(run.theorem));
  const length = useStore(({ run }) => certifiedLength(run));
  const inUse = useStore(({ run }) => (run?.settings.rule === 'certified' ? run.plan?.tau : undefined));
  return (
    <Slider
      label="τ"
      meaning={RULES[rule].tau !== 'first' ? 'shrinks μ each step' : 'the first one tried'}
      scale={TAU_SCALE}
      field={TAU_FIELD}
      value={rule === 'certified' ? (inUse ?? tau) : tau}
      onChange={(value) => changeSettings({ tau: value, rule: rule === 'certified' ? 'fixed' : rule }, 'tau')}
    >
      {certified && (
        <button
          type="button"
          className="tick"
          style={atPosition(onTrack(TAU_SCALE, certified))}
          aria-label="Use the certified step"
          title={`Run the certified τ, which takes ${length}`}
          onClick={() => changeSettings({ rule: 'certified' })}
        />
      )}
    </Slider>
  );
}

/** Says what the triangle on the τ slider is. */
export function CertifiedNote(): JSX.Element {
  return (
    <p className="remark certified">
      <Rich text={useStore(({ run }) => certifiedSentence(run))} />
    </p>
  );
}
