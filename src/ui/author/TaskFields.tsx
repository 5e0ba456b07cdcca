import { type JSX, useState } from 'react';
import { type Task, TASK_CONTROLS } from '../../lessons/lesson';
import { goalFault } from '../../lessons/own/checks';
import { changeStep } from '../../lessons/own/edits';
import { edit } from '../../state/writing';

const CONTROL_LABELS: Record<(typeof TASK_CONTROLS)[number], string> = {
  tau: 'τ',
  mu0: 'μ₀',
  eps: 'ε',
  offset: 'Offset',
  method: 'Rule and start',
  direction: 'Direction',
  player: 'Player',
};

function goalsOf(text: string): string[] {
  return text
    .split(',')
    .map((goal) => goal.replace(/\s*([=≠<>~])\s*/, ' $1 ').trim())
    .filter(Boolean);
}

/** What a “Try it” step puts in reach, and how it knows that the reader has succeeded. */
export function TaskFields({ task, at }: { task: Task; at: number }): JSX.Element {
  const { controls = [], goal = [], success = '' } = task;
  const [typed, setTyped] = useState('');
  const change = (changes: Task, field: string | null = null): void =>
    edit(changeStep(at, { task: { ...task, ...changes } }), field);
  const toggle = (name: string): void =>
    change({ controls: TASK_CONTROLS.filter((other) => controls.includes(other) !== (other === name)) });
  const fault = goal.map(goalFault).find(Boolean);
  return (
    <div className="task-fields">
      <div className="buttons" role="group" aria-label="Controls to offer">
        <span className="remark">Offer</span>
        {TASK_CONTROLS.map((name) => (
          <label key={name}>
            <input type="checkbox" checked={controls.includes(name)} onChange={() => toggle(name)} />{' '}
            {CONTROL_LABELS[name]}
          </label>
        ))}
      </div>
      <label className="task-field">
        Goal
        <input
          type="text"
          aria-invalid={Boolean(fault)}
          placeholder="steps < 10, status = optimal"
          value={String(goalsOf(typed)) === String(goal) ? typed : goal.join(', ')}
          onChange={({ target }) => {
            setTyped(target.value);
            // A copied solution met the old goal.
            change({ goal: goalsOf(target.value), solution: undefined }, `goal ${at}`);
          }}
        />
      </label>
      {fault && <p className="field-error">Not yet playable: {fault}</p>}
      <label className="task-field">
        On success
        <textarea
          rows={2}
          placeholder="That is it."
          value={success}
          onChange={({ target }) => change({ success: target.value }, `success ${at}`)}
        />
      </label>
    </div>
  );
}
