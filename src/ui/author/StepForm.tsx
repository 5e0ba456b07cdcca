import { type JSX, useEffect, useMemo } from 'react';
import { readLink } from '../../formats/link';
import type { FigureName } from '../../formats/link/scene';
import { changeStep, replaceScene, showing, watchFigure } from '../../lessons/own/edits';
import { LESSON_LIMITS, type OwnStep, stepLink } from '../../lessons/own/sequence';
import { attempt, InputError } from '../../sdp/inputError';
import { usePlots } from '../../state/figures';
import { changeScene, getState, setState, useStore } from '../../state/store';
import { edit, openStep } from '../../state/writing';
import { Choice } from '../controls/Choice';
import { FIGURE_TITLES } from '../figure/titles';
import { useViews } from '../useViews';
import { StepPreview } from './StepPreview';
import { TaskFields } from './TaskFields';

export function StepForm({ step, at }: { step: OwnStep; at: number }): JSX.Element {
  const link = useMemo(() => attempt(() => stepLink(readLink(step.link))), [step.link]);
  const isShown = useStore((state) => stepLink(state.scene) === link);
  useEffect(() => {
    if (!isShown) return;
    setState({ watched: step.watch });
    return () => setState({ watched: null });
  }, [isShown, step.watch]);

  const offered = [...useViews(), ...usePlots(), step.watch];
  const figures = Object.fromEntries(offered.map((name) => [name, { label: FIGURE_TITLES[name] }]));
  const watch = (figure: FigureName): void => {
    edit(watchFigure(at, figure));
    changeScene(showing(getState().scene, figure));
  };
  return (
    <div className="step-form">
      {/* Always one line, so that a slider below does not move under a dragging hand. */}
      <p className="remark step-scene">
        {isShown ? (
          'The page shows this step’s scene.'
        ) : (
          <>
            The scene has changed.
            <button type="button" className="link" onClick={() => edit(replaceScene(at, getState().scene))}>
              Update the step
            </button>
            <button type="button" className="link" onClick={() => openStep(at)}>
              Go back
            </button>
          </>
        )}
      </p>
      <input
        type="text"
        aria-label="Step title"
        placeholder="Title of this step (optional)"
        maxLength={LESSON_LIMITS.title}
        value={step.title}
        onChange={({ target }) => edit(changeStep(at, { title: target.value }), `title ${at}`)}
      />
      <textarea
        aria-label="Step text"
        placeholder={String.raw`What to say. Write mathematics as $ZX=\mu I$, and numbers of this run as {{steps}} or {{gap@3}}.`}
        rows={4}
        value={step.text}
        onChange={({ target }) => edit(changeStep(at, { text: target.value }), `text ${at}`)}
      />
      {!(link instanceof InputError) && <StepPreview step={step} />}
      <div className="buttons">
        <Choice label="Watch" value={step.watch} options={figures} onChange={watch} />
        <label>
          <input
            type="checkbox"
            checked={step.task !== undefined}
            onChange={({ target }) => edit(changeStep(at, { task: target.checked ? {} : undefined }))}
          />{' '}
          Try it
        </label>
      </div>
      {step.task && <TaskFields task={step.task} at={at} />}
    </div>
  );
}
