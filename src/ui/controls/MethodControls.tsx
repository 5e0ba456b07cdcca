import { type JSX, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { startInequalities } from '../../analysis/proof';
import { SETTING_FIELDS } from '../../formats/link/settings';
import { DIRECTIONS } from '../../solver/directions';
import { type RuleName, RULES } from '../../solver/rules';
import { isPaperMethod, type StartName } from '../../solver/settings';
import { canPin, COMPARE_ALL, compareDirections, pinRun } from '../../state/pins';
import { chooseStart } from '../../state/problems';
import { changeSettings, getState, useStore } from '../../state/store';
import { formatNumber } from '../../text/numbers';
import { Deferred, deferred } from '../Deferred';
import { whyNoTheorem } from '../figure/noTheorem';
import { certifiedLength } from './certified';
import { Choice } from './Choice';
import { methodRemark, withDirection } from './methodChoice';
import { NumberField } from './NumberField';
import { SettingSlider } from './SettingSlider';
import './method.css';

const FigureChoice = deferred(async () => (await import('./FigureChoice')).FigureChoice);

const STARTS = {
  centre: { label: 'On the path', description: 'The point of the central path at μ₀.' },
  identity: { label: 'Identity', description: 'X = Z = √μ₀ I and y = 0, which is infeasible.' },
  offset: { label: 'Off the path', description: 'The point of the path at μ₀, moved in a seeded direction.' },
};

function OffsetControls(): JSX.Element {
  const { offset, seed } = useStore(({ scene }) => scene.settings);
  const theorem = useStore(({ run }) => run && isPaperMethod(run.settings) && run.theorem);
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

export function MethodControls(): JSX.Element {
  const [rule, start, direction] = useStore(
    useShallow(({ scene: { settings } }) => [settings.rule, settings.start, settings.direction] as const),
  );
  const { isSymmetrised } = DIRECTIONS[direction];
  const remark = useStore(({ scene }) => methodRemark(scene.settings));
  const [wasOpened, setWasOpened] = useState(false);
  const isPinnable = useStore(canPin);
  const length = useStore(({ run }) => certifiedLength(run));
  const objection = useStore(({ run }) =>
    isSymmetrised ? 'the theorem is about Gauss-Newton' : run && whyNoTheorem(run),
  );
  const lacksPath = useStore(
    ({ run }) => run?.assumption?.interior.state === 'fails' && run.diagnostics.get(0)?.pathPoint === null,
  );
  const certified = {
    label: RULES.certified.label,
    description: objection
      ? `No τ is certified here: ${objection}.`
      : length
        ? `The theorem’s τ, which takes ${length}.`
        : undefined,
    isUnavailable: Boolean(objection),
  };
  return (
    <div className="method">
      <Choice<RuleName>
        label="Rule"
        value={rule}
        options={{ ...RULES, certified }}
        onChange={(value) => changeSettings({ rule: value })}
      />
      <Choice<StartName>
        label="Start"
        value={start}
        options={start === 'point' ? { ...STARTS, point: { label: 'Your own' } } : STARTS}
        onChange={chooseStart}
      />
      {lacksPath && start !== 'identity' && start !== 'point' && (
        <p className="remark whole-row">There is no path to start on, so the identity stands in.</p>
      )}
      {start === 'offset' && <OffsetControls />}
      <details className="whole-row" open={isSymmetrised || undefined} onToggle={() => setWasOpened(true)}>
        <summary>Compare directions and runs</summary>
        <Choice
          label="Direction"
          value={direction}
          options={DIRECTIONS}
          onChange={(value) => changeSettings(withDirection(getState().scene.settings, value))}
        />
        {remark && <p className="remark">{remark}</p>}
        <div className="buttons">
          <button type="button" className="outlined" disabled={!isPinnable} onClick={pinRun}>
            Pin this run
          </button>
          <button type="button" className="outlined" onClick={compareDirections}>
            {COMPARE_ALL}
          </button>
        </div>
        <Deferred>{wasOpened && <FigureChoice />}</Deferred>
      </details>
    </div>
  );
}
