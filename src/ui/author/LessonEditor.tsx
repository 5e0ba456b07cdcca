import { type JSX, type KeyboardEvent, useEffect } from 'react';
import { addScene, retitle } from '../../lessons/own/edits';
import { LESSON_LIMITS } from '../../lessons/own/sequence';
import { playSequence } from '../../state/lessonFiles';
import { getState, openDialog } from '../../state/store';
import { edit, followOtherTabs, redo, stopWriting, undo, useWriting } from '../../state/writing';
import { IconButton } from '../Icon';
import { StepRow } from './StepRow';
import './author.css';

/** Also inside a field, whose own history would know nothing of the steps. */
function undoByKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

export function LessonEditor(): JSX.Element {
  const { sequence, open, past, future, refusal, isSaved } = useWriting();
  const isEmpty = sequence.steps.length === 0;
  useEffect(() => {
    followOtherTabs();
    addEventListener('storage', followOtherTabs);
    return () => removeEventListener('storage', followOtherTabs);
  }, []);
  return (
    <section className="lesson-editor" aria-label="Lesson editor" tabIndex={-1} onKeyDown={undoByKey}>
      <div className="lesson-editor-head">
        <input
          type="text"
          aria-label="Lesson title"
          placeholder="Title of your lesson"
          maxLength={LESSON_LIMITS.title}
          value={sequence.title}
          onChange={({ target }) => edit(retitle(target.value), 'title')}
        />
        <IconButton icon="undo" label="Undo" isUnavailable={past.length === 0} onClick={undo} />
        <IconButton icon="redo" label="Redo" isUnavailable={future.length === 0} onClick={redo} />
        <IconButton icon="close" label="Close the lesson editor" onClick={stopWriting} />
      </div>
      <div className="buttons lesson-editor-actions">
        <button type="button" className="primary" onClick={() => edit(addScene(getState().scene))}>
          Add this scene
        </button>
        <button
          type="button"
          className="outlined"
          disabled={isEmpty}
          onClick={() => playSequence(sequence, (open ?? 0) + 1)}
        >
          {open ? `Play from step ${open + 1}` : 'Play the lesson'}
        </button>
        <button type="button" className="outlined" disabled={isEmpty} onClick={() => openDialog('send')}>
          Send
        </button>
      </div>
      {refusal && (
        <p className="field-error" role="alert">
          {refusal}
        </p>
      )}
      {!isSaved && (
        <p className="warning-note" role="alert">
          This browser cannot keep the draft. Save it as a file, under Send, before you leave.
        </p>
      )}
      {isEmpty ? (
        <p className="remark">
          Set the page as the class should see it: the problem, the settings, the view and the iterate. Then
          add it as a step. Your draft is kept in this browser, under Lessons.
        </p>
      ) : (
        <ol aria-label="Steps">
          {sequence.steps.map((step, at) => (
            <StepRow
              key={at}
              step={step}
              at={at}
              isOpen={at === open}
              isLast={at === sequence.steps.length - 1}
            />
          ))}
        </ol>
      )}
    </section>
  );
}
