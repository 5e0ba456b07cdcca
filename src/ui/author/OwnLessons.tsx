import { type JSX, useState } from 'react';
import { LESSONS } from '../../lessons';
import type { Lesson } from '../../lessons/lesson';
import { isOwnLesson } from '../../lessons/own/packed';
import { ownLesson } from '../../lessons/own/playable';
import { copyOf, EMPTY_SEQUENCE, type Sequence, titleOf } from '../../lessons/own/sequence';
import { InputError } from '../../sdp/inputError';
import { type LessonDraft, lessonDrafts, newLessonDraft, saveLessonDraft } from '../../state/lessonDrafts';
import { playSequence } from '../../state/lessonFiles';
import { getState } from '../../state/store';
import { deleteDraft, openStep, startWriting } from '../../state/writing';
import { plural } from '../../text/numbers';
import { IconButton } from '../Icon';
import { goToStep } from '../lessons/navigation';
import { togglePresenting } from '../presenting';
import { lessonInPage } from './savedPage';
import './author.css';

function write(draft: LessonDraft): void {
  if (getState().isPresenting) togglePresenting();
  startWriting(draft);
  if (draft.sequence.steps.length > 0) openStep(0);
}

/** The own lesson that is playing, and the one that this page was saved with. */
function receivedLessons(): Lesson[] {
  return [...new Set([getState().scene.lesson, lessonInPage()])].flatMap((id) => {
    const lesson = id && isOwnLesson(id) && ownLesson(id);
    return lesson && !(lesson instanceof InputError) ? [lesson] : [];
  });
}

function Name({ sequence, onPlay }: { sequence: Sequence; onPlay(): void }): JSX.Element {
  return (
    <button type="button" className="own-name" disabled={sequence.steps.length === 0} onClick={onPlay}>
      <strong>{titleOf(sequence)}</strong>{' '}
      <span className="remark">{plural(sequence.steps.length, 'step')}</span>
    </button>
  );
}

/** The part of the Lessons dialog for writing lessons, and for those written. */
export function OwnLessons(): JSX.Element {
  const [drafts, setDrafts] = useState(lessonDrafts);
  const [received] = useState(receivedLessons);
  const [deleted, setDeleted] = useState<LessonDraft | null>(null);
  const models = [...received, ...LESSONS];
  const inPage = received.find(({ id }) => id === lessonInPage());
  const relist = (justDeleted: LessonDraft | null): void => {
    setDeleted(justDeleted);
    setDrafts(lessonDrafts());
  };
  return (
    <section className="lesson-group own-lessons" aria-label="Your own lessons">
      <div className="buttons">
        <h3>Your own</h3>
        <button type="button" className="outlined" onClick={() => write(newLessonDraft(EMPTY_SEQUENCE))}>
          Write a lesson
        </button>
        <select
          aria-label="Start from a copy"
          value=""
          onChange={({ target }) => write(newLessonDraft(copyOf(models[Number(target.value)])))}
        >
          <option value="" disabled>
            Start from a copy of…
          </option>
          {models.map(({ id, title }, i) => (
            <option key={id} value={i}>
              {title}
            </option>
          ))}
        </select>
      </div>
      <ul>
        {inPage && (
          <li>
            <Name sequence={copyOf(inPage)} onPlay={() => goToStep(inPage, 1)} />
            <span className="remark">in this file</span>
          </li>
        )}
        {drafts.map((draft) => (
          <li key={draft.id}>
            <Name sequence={draft.sequence} onPlay={() => playSequence(draft.sequence)} />
            <button
              type="button"
              className="link"
              aria-label={`Edit ${titleOf(draft.sequence)}`}
              onClick={() => write(draft)}
            >
              Edit
            </button>
            <IconButton
              icon="bin"
              label={`Delete ${titleOf(draft.sequence)}`}
              onClick={() => {
                deleteDraft(draft.id);
                relist(draft);
              }}
            />
          </li>
        ))}
      </ul>
      {deleted && (
        <p className="remark" role="status">
          “{titleOf(deleted.sequence)}” was deleted.{' '}
          <button
            type="button"
            className="link"
            onClick={() => {
              saveLessonDraft(deleted);
              relist(null);
            }}
          >
            Undo
          </button>
        </p>
      )}
    </section>
  );
}
