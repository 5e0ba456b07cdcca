import type { JSX } from 'react';
import { TAU_SCALE } from '../../analysis/sliderScales';
import { certifiedTau } from '../../analysis/theorem';
import { RULES, type RuleTraits } from '../../solver/rules';
import { isPaperMethod } from '../../solver/settings';
import { changeSettings, useStore } from '../../state/store';
import { Rich } from '../typeset/Rich';
import { certifiedLength, certifiedSentence, theoremTau } from './certified';
import { atPosition, onTrack, Slider } from './Slider';
import { TAU_FIELD } from './tauField';

function meaningOf({ tau, recentres }: RuleTraits): string {
  if (tau === 'first') return 'the first one tried';
  return recentres ? 'shrinks μ once centred' : 'shrinks μ each step';
}

export function TauSlider(): JSX.Element {
  const settings = useStore(({ scene }) => scene.settings);
  const { tau, rule } = settings;
  const traits = RULES[rule];
  const certified = useStore(
    ({ run }) => isPaperMethod(settings) && run?.theorem && certifiedTau(run.theorem),
  );
  const length = useStore(({ run }) => certifiedLength(run));
  const inUse = useStore(({ run }) => theoremTau(run));
  if (traits.tau === 'unused')
    return (
      <p className="remark" role="note" aria-label="τ">
        <Rich text="This rule has no τ: each step’s predictor chooses how far μ falls." />
      </p>
    );
  const isTheorems = traits.tau === 'theorem';
  return (
    <Slider
      label="τ"
      meaning={meaningOf(traits)}
      scale={TAU_SCALE}
      field={TAU_FIELD}
      value={isTheorems ? (inUse ?? tau) : tau}
      onChange={(value) => changeSettings({ tau: value, rule: isTheorems ? 'fixed' : rule }, 'tau')}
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
export function CertifiedNote(): JSX.Element | null {
  const applies = useStore(({ scene }) => isPaperMethod(scene.settings));
  const sentence = useStore(({ run }) => certifiedSentence(run));
  return applies ? (
    <p className="remark certified">
      <Rich text={sentence} />
    </p>
  ) : null;
}
