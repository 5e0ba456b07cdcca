import { type JSX, useEffect, useMemo } from 'react';
import { readLink, writeLink } from '../../formats/link';
import { DEFAULT_SCENE, type FigureName, type Scene } from '../../formats/link/scene';
import { lessonAfter } from '../../lessons';
import { type Lesson, solvedLink } from '../../lessons/lesson';
import { InputError } from '../../sdp/inputError';
import { IN_PLACE, setState, useStore } from '../../state/store';
import { quote } from '../../text/numbers';
import { FIGURE_TITLES } from '../figure/titles';
import { IconButton } from '../Icon';
import { goToStep, leaveLesson, lessonOf, showInLesson } from './navigation';
import { StepText } from './StepText';
import { TaskPanel } from './TaskPanel';
import './lesson.css';

interface StepProps {
  lesson: Lesson;
  /** Counted from 1. */
  number: number;
}

/** Equal for scenes with the same run. */
function runKey({ base, b, c, settings }: Scene): string {
  return writeLink({ ...DEFAULT_SCENE, base, b, c, settings });
}

function Pager({ lesson, number }: StepProps): JSX.Element {
  const isLast = number === lesson.steps.length;
  const next = lessonAfter(lesson);
  return (
    <div className="buttons">
      <button
        type="button"
        className="outlined"
        disabled={number === 1}
        onClick={() => goToStep(lesson, number - 1)}
      >
        Back
      </button>
      <span className="remark spacer">
        Step {number} of {lesson.steps.length}
      </span>
      <button
        type="button"
        className="primary"
        onClick={() => (!isLast ? goToStep(lesson, number + 1) : next ? goToStep(next, 1) : leaveLesson())}
      >
        {!isLast ? 'Next' : next ? 'Next lesson' : 'Finish'}
      </button>
    </div>
  );
}

function Step({ lesson, number }: StepProps): JSX.Element {
  const step = lesson.steps[number - 1];
  const { task = null } = step;
  const watched = step.watch as FigureName;
  const scene = useMemo(() => readLink(step.link), [step]);
  const hasStrayed = useStore((state) => runKey(state.scene) !== runKey(scene));
  const restart = (): void => goToStep(lesson, number);

  useEffect(() => {
    setState({ watched, task });
    return () => setState({ watched: null, task: null });
  }, [watched, task, step]);

  return (
    <>
      <div className="lesson-text" aria-live="polite">
        <StepText step={step} />
      </div>
      {task && <TaskPanel key={step.link} task={task} base={scene.base} />}
      <p className="remark lesson-cue">
        {task ? (
          <>
            {task.solution && (
              <button type="button" className="link" onClick={() => showInLesson(solvedLink(step))}>
                Show me
              </button>
            )}
            <button type="button" className="link" onClick={restart}>
              Start again
            </button>
          </>
        ) : hasStrayed ? (
          <>
            You have changed the settings.
            <button type="button" className="link" onClick={restart}>
              Go back to them
            </button>
          </>
        ) : (
          `Watch: ${FIGURE_TITLES[watched]}.`
        )}
      </p>
      <Pager lesson={lesson} number={number} />
    </>
  );
}

export function LessonCard(): JSX.Element {
  const id = useStore(({ scene }) => scene.lesson);
  const number = useStore(({ scene }) => scene.lessonStep);
  const isBare = useStore((state) => state.isBareLink);
  const found = useMemo(() => lessonOf({ lesson: id }), [id]);
  const lesson = found instanceof InputError ? undefined : found;
  const exists = lesson !== undefined && number <= lesson.steps.length;

  useEffect(() => {
    if (exists && isBare) goToStep(lesson, number, IN_PLACE);
  }, [exists, isBare, lesson, number]);

  return (
    <section className="lesson" aria-label="Lesson">
      <div className="lesson-head">
        <h2>{lesson?.title ?? 'Lesson'}</h2>
        <IconButton icon="close" label="Leave the lesson" onClick={leaveLesson} />
      </div>
      {exists ? (
        <Step lesson={lesson} number={number} />
      ) : (
        <p className="field-error" role="alert">
          {found instanceof InputError
            ? `This lesson cannot be opened: ${found.message}`
            : `There is no ${lesson ? `step ${number} in this lesson` : `lesson called ${quote(id ?? '')}`}. Choose one under Lessons.`}
        </p>
      )}
    </section>
  );
}
