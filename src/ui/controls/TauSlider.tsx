import type { JSX } from 'react';
import { TAU_SCALE, twoDigits } from '../../analysis/sliderScales';
import { certifiedSteps, certifiedTau } from '../../analysis/theorem';
import { SETTING_FIELDS } from '../../formats/link/settings';
import { RULES } from '../../solver/rules';
import { changeSettings, type LiveRun, useStore } from '../../state/store';
import { formatCount, formatNumber, plural } from '../../text/numbers';
import { Rich } from '../typeset/Rich';
import { atPosition, onTrack, Slider } from './Slider';

function comparison(run: LiveRun | null): string {
  if (!run?.theorem)
    return run?.isDone && run.verdict?.status !== 'stopped' ? 'The theorem certifies no τ here.' : '';
  const { theorem, settings, solved, tally, verdict } = run;
  const tau =
    theorem.alpha < 0.01
      ? `1\u00a0−\u00a0${formatNumber(theorem.alpha, 2)}`
      : formatNumber(certifiedTau(theorem), 2);
  const steps = plural(twoDigits(certifiedSteps(theorem, solved.shape.order, settings)), 'step');
  return `The certified τ ≈ ${tau} takes about ${steps}; this run ${verdict ? 'took' : 'has taken'} ${formatCount(tally?.steps ?? 0)}.`;
}

export function TauSlider(): JSX.Element {
  const { tau, rule } = useStore(({ scene }) => scene.settings);
  const theorem = useStore(({ run }) => run?.theorem);
  const text = useStore(({ run }) => comparison(run));
  const certified = theorem && certifiedTau(theorem);
  const inUse = useStore(({ run }) => (run?.settings.rule === 'certified' ? run.plan?.tau : undefined));
  return (
    <div>
      <Slider
        label="τ"
        meaning={RULES[rule].keepsTau ? 'shrinks μ each step' : 'the first one tried'}
        scale={TAU_SCALE}
        field={SETTING_FIELDS.tau}
        value={rule === 'certified' ? (inUse ?? tau) : tau}
        onChange={(value) =>
          changeSettings({ tau: value, rule: rule === 'certified' ? 'fixed' : rule }, 'tau')
        }
      >
        {certified && (
          <button
            type="button"
            className="tick"
            style={atPosition(onTrack(TAU_SCALE, certified))}
            aria-label="Use the certified step"
            title="Run with the certified τ"
            onClick={() => changeSettings({ rule: 'certified' })}
          />
        )}
      </Slider>
      <p className="remark certified">
        <Rich text={text} />
      </p>
    </div>
  );
}
