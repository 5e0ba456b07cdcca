import { type JSX, useMemo, useState } from 'react';
import { writeLink } from '../../formats/link';
import { DEFAULT_SCENE, pinsOf } from '../../formats/link/scene';
import type { FinishedRun } from '../../analysis/record';
import { type FactSource, holds } from '../../lessons/comparison';
import { sceneFacts } from '../../lessons/facts';
import type { Task } from '../../lessons/lesson';
import type { Problem } from '../../sdp/problem';
import { DIRECTIONS } from '../../solver/directions';
import { changeSettings, useStore } from '../../state/store';
import { Choice } from '../controls/Choice';
import { withDirection } from '../controls/methodChoice';
import { Player } from '../controls/Player';
import { ALL_SETTINGS, SettingsPanel } from '../controls/SettingsPanel';
import { SettingSlider } from '../controls/SettingSlider';
import { Paragraph } from './Paragraph';

function DirectionChoice(): JSX.Element {
  const settings = useStore(({ scene }) => scene.settings);
  return (
    <Choice
      label="Direction"
      value={settings.direction}
      options={DIRECTIONS}
      onChange={(direction) => changeSettings(withDirection(settings, direction))}
    />
  );
}

/** The facts of the live runs. While new ones are under way those of the last stay, so that nothing flickers. */
function useLiveFacts(): FactSource | null {
  const run = useStore((state) =>
    state.run?.isDone && !state.isOutdated && state.pinned.length === pinsOf(state.scene).length
      ? state.run
      : null,
  );
  const pinned = useStore((state) => state.pinned);
  const scene = useStore((state) => state.scene);
  const facts = useMemo(
    () => (run?.verdict && run.tally ? { of: sceneFacts(scene, [run as FinishedRun, ...pinned]) } : null),
    [run, pinned, scene],
  );
  const [last, setLast] = useState(facts);
  if (facts && facts !== last) setLast(facts);
  return last && last.of;
}

/** A problem that came in a link is a new object each time that it is read. */
function isSameProblem(first: Problem, second: Problem): boolean {
  const [one, other] = [first, second].map((base) => writeLink({ ...DEFAULT_SCENE, base }));
  return one === other;
}

/** The controls that a “Try it” names, and a word once its goal is met. `base` is the problem that it is about. */
export function TaskPanel({ task, base }: { task: Task; base: Problem }): JSX.Element {
  const { controls = [], goal = [], success = 'That is it.' } = task;
  const factOf = useLiveFacts();
  const liveBase = useStore((state) => state.scene.base);
  const isMet = useMemo(
    () =>
      factOf && goal.length > 0 && isSameProblem(liveBase, base) && goal.every((part) => holds(part, factOf)),
    [factOf, goal, liveBase, base],
  );
  return (
    <div className="task">
      <SettingsPanel label="Settings to try" parts={ALL_SETTINGS.filter((part) => controls.includes(part))} />
      {controls.includes('offset') && <SettingSlider name="offset" />}
      {controls.includes('direction') && <DirectionChoice />}
      {controls.includes('player') && <Player />}
      <div className="success" role="status" aria-label="Success">
        {isMet && factOf && <Paragraph text={success} factOf={factOf} />}
      </div>
    </div>
  );
}
