import { type JSX, useEffect, useMemo } from 'react';
import { readLink, settingsKey } from '../../formats/link';
import { type FigureName, pinsOf } from '../../formats/link/scene';
import { texNumber } from '../../formats/tex';
import { viewChannel } from '../../state/channels';
import { IN_PLACE, setState, useStore } from '../../state/store';
import { formatCount, formatNumber, quote } from '../../text/numbers';
import { FIGURE_TITLES } from '../figure/titles';
import { IconButton } from '../Icon';
import { Rich } from '../typeset/Rich';
import { FittedTex, Tex } from '../typeset/Tex';
import { append, useJob } from '../useJob';
import { type Lesson, LESSONS } from '../../lessons';
import { lookUpFact, PLACEHOLDER } from '../../lessons/facts';
import { findLesson, goToStep, leaveLesson } from './navigation';

const channel = viewChannel();

function Paragraph({ text, valueOf }: { text: string; valueOf(reference: string): unknown }): JSX.Element {
  const fill = (piece: string, isTex: boolean): string =>
    piece.replace(PLACEHOLDER, (_, reference: string, digits?: string) => {
      const value = valueOf(reference);
      if (typeof value !== 'number') return isTex ? '\\ldots' : '…';
      if (Number.isInteger(value) && !digits) return formatCount(value);
      return (isTex ? texNumber : formatNumber)(value, Number(digits ?? 3));
    });
  if (text.startsWith('$$')) return <FittedTex tex={fill(text.slice(2, -2), true)} />;
  return (
    <p>
      {text
        .split('$')
        .map((piece, i) => (i % 2 === 1 ? <Tex key={i} tex={fill(piece, true)} /> : fill(piece, false)))}
    </p>
  );
}

function Step({ lesson, number }: { lesson: Lesson; number: number }): JSX.Element {
  const step = lesson.steps[number - 1];
  const scene = useMemo(() => readLink(step.link), [step]);
  // The text is about the step's own run, so its numbers stay true while the reader tries other settings.
  const request = useMemo(
    () => ({
      input: [scene.settings, ...pinsOf(scene)],
      subject: { problem: scene.base, linearSolver: 'auto' as const },
    }),
    [scene],
  );
  const result = useJob(channel, 'runs', request, append);
  const runs = (result?.request === request && result.value) || [];
  const hasStrayed = useStore(
    (state) =>
      state.problem !== scene.base || settingsKey(state.scene.settings) !== settingsKey(scene.settings),
  );
  const watched = step.watch as FigureName;
  const isLast = number === lesson.steps.length;
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];

  useEffect(() => {
    setState({ watched });
    return () => setState({ watched: null });
  }, [watched, step]);

  return (
    <>
      <div className="lesson-text" aria-live="polite">
        {step.text.map((text) => (
          <Paragraph
            key={text}
            text={text}
            valueOf={(reference) => lookUpFact(scene.base, runs, reference)}
          />
        ))}
        <p className="remark">
          {hasStrayed
            ? 'You have changed the settings that this text is about. '
            : `Watch: ${FIGURE_TITLES[watched]}.`}
          {hasStrayed && (
            <button type="button" className="link" onClick={() => goToStep(lesson, number)}>
              Go back to them
            </button>
          )}
        </p>
        {isLast && (
          <p className="try-it">
            <strong>Try it.</strong> <Rich text={lesson.tryIt} />
          </p>
        )}
      </div>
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
    </>
  );
}

export function LessonCard(): JSX.Element {
  const id = useStore(({ scene }) => scene.lesson);
  const number = useStore(({ scene }) => scene.lessonStep);
  const isBare = useStore((state) => state.isBareLink);
  const lesson = findLesson(id);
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
          There is no {lesson ? `step ${number} in this lesson` : `lesson called ${quote(id ?? '')}`}. Choose
          one under Lessons.
        </p>
      )}
    </section>
  );
}
