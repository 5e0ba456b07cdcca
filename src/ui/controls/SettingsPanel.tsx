import type { JSX } from 'react';
import { startInequalities } from '../../analysis/proof';
import { EPS_SCALE, MU_SCALE, OFFSET_SCALE } from '../../analysis/sliderScales';
import { SETTING_FIELDS } from '../../formats/link/settings';
import { DIRECTIONS } from '../../solver/directions';
import { RULES } from '../../solver/rules';
import type { StartName } from '../../solver/settings';
import { canPin, compareDirections, pinRun } from '../../state/pins';
import { chooseStart } from '../../state/problems';
import { changeSettings, useStore } from '../../state/store';
import { formatNumber } from '../../text/numbers';
import { useShown } from '../useShown';
import { Choice } from './Choice';
import { NumberField } from './NumberField';
import { Slider } from './Slider';
import { TauSlider } from './TauSlider';

const STARTS = {
  centre: { label: 'Centre', description: 'The point of the path at μ₀.' },
  identity: { label: 'Identity', description: 'X = Z = √μ₀ I and y = 0, which is infeasible.' },
  offset: { label: 'Offset', description: 'The point of the path at μ₀, moved in a seeded direction.' },
};

const SLIDERS = {
  mu0: { label: 'μ₀', meaning: 'where the run starts', scale: MU_SCALE },
  eps: { label: 'ε', meaning: 'where it stops', scale: EPS_SCALE },
  offset: { label: 'Offset', meaning: 'from the path', scale: OFFSET_SCALE },
};

function SettingSlider({ name }: { name: keyof typeof SLIDERS }): JSX.Element {
  const value = useStore(({ scene }) => scene.settings[name]);
  return (
    <Slider
      {...SLIDERS[name]}
      field={SETTING_FIELDS[name]}
      value={value}
      onChange={(next) => changeSettings({ [name]: next }, name)}
    />
  );
}

function OffsetControls(): JSX.Element {
  const { offset, seed } = useStore(({ scene }) => scene.settings);
  const theorem = useStore(({ run }) => run?.theorem);
  const demands = theorem ? startInequalities(offset, { min: theorem.sigmaMin, max: theorem.sigmaMax }) : [];
  return (
    <div className="whole-row">
      <SettingSlider name="offset" />
      <p className="remark">
        {demands.map(
          ({ source, right, isTrue }) =>
            `${isTrue ? 'Within' : 'Beyond'} the radius ${source}, ${formatNumber(right, 2)}. `,
        )}
      </p>
      <div className="slider">
        <span className="remark">Seed of its direction</span>
        <NumberField
          label="Seed"
          field={SETTING_FIELDS.seed}
          value={seed}
          onChange={(value) => changeSettings({ seed: value })}
        />
      </div>
    </div>
  );
}

function MethodControls(): JSX.Element {
  const { rule, start, direction } = useStore(({ scene }) => scene.settings);
  const isPinnable = useStore(canPin);
  return (
    <div className="method">
      <Choice
        label="Rule"
        value={rule}
        options={RULES}
        onChange={(value) => changeSettings({ rule: value })}
      />
      <Choice<StartName>
        label="Start"
        value={start}
        options={start === 'point' ? { ...STARTS, point: { label: 'Your own' } } : STARTS}
        onChange={chooseStart}
      />
      {start === 'offset' && <OffsetControls />}
      <details className="whole-row" open={direction !== 'gn' || undefined}>
        <summary>Compare directions and runs</summary>
        <Choice
          label="Direction"
          value={direction}
          options={DIRECTIONS}
          onChange={(value) => changeSettings({ direction: value })}
        />
        {rule === 'long' && DIRECTIONS[direction].isDampedWhenLong && (
          <p className="remark">
            With long steps, {DIRECTIONS[direction].label} stops 98% of the way to the boundary, as is usual.
            Gauss-Newton is never damped.
          </p>
        )}
        <div className="buttons">
          <button type="button" className="outlined" disabled={!isPinnable} onClick={pinRun}>
            Pin this run
          </button>
          <button type="button" className="outlined" onClick={compareDirections}>
            All four directions
          </button>
        </div>
      </details>
    </div>
  );
}

export function SettingsPanel(): JSX.Element {
  const isShown = useShown();
  return (
    <section className="settings" aria-label="Settings">
      {isShown('tau') && <TauSlider />}
      {isShown('mu0') && <SettingSlider name="mu0" />}
      {isShown('eps') && (
        <div className="preparation">
          <SettingSlider name="eps" />
        </div>
      )}
      {isShown('method') && <MethodControls />}
    </section>
  );
}
