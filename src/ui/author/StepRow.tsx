import { type JSX, type ReactNode, useEffect, useRef } from 'react';
import { PLACEHOLDER } from '../../lessons/facts';
import { removeStep, swapSteps } from '../../lessons/own/edits';
import type { OwnStep } from '../../lessons/own/sequence';
import { paragraphsOf, piecesOf } from '../../lessons/prose';
import { edit, openStep } from '../../state/writing';
import { FIGURE_TITLES } from '../figure/titles';
import { IconButton } from '../Icon';
import { Formula } from '../lessons/Formula';
import { StepForm } from './StepForm';

/** Its title, or else its first words. */
function nameOf({ title, text, watch }: OwnStep): ReactNode {
  const [opening] = paragraphsOf(text.replace(PLACEHOLDER, '…'));
  if (title.trim() || !opening) return title.trim() || FIGURE_TITLES[watch];
  return piecesOf(opening).map((piece, i) =>
    piece.isTex ? <Formula key={i} tex={piece.text} /> : piece.text,
  );
}

interface Props {
  step: OwnStep;
  at: number;
  isOpen: boolean;
  isLast: boolean;
}

export function StepRow({ step, at, isOpen, isLast }: Props): JSX.Element {
  const row = useRef<HTMLLIElement>(null);
  const number = at + 1;
  useEffect(() => {
    if (!isOpen) return;
    // As much of the step as fits, from its name down.
    for (const part of [row.current!, row.current!.firstElementChild!])
      part.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);

  // Rows stand for places, so the focus is sent after the step. A second key press then moves the same one.
  const move = (to: number, direction: string): void => {
    edit(swapSteps(at, to));
    row
      .current!.parentElement!.querySelector<HTMLElement>(`[aria-label="Move step ${to + 1} ${direction}"]`)!
      .focus();
  };
  const remove = (): void => {
    // The focus stays in the editor, where Ctrl+Z brings the step back.
    row.current!.closest('section')!.focus({ preventScroll: true });
    edit(removeStep(at));
  };
  return (
    <li ref={row}>
      <div className="step-row">
        <button
          type="button"
          className="own-name"
          aria-expanded={isOpen}
          onClick={() => openStep(isOpen ? null : at)}
        >
          <span className="remark">{number}.</span> {nameOf(step)}
        </button>
        <IconButton
          icon="up"
          label={`Move step ${number} up`}
          isUnavailable={at === 0}
          onClick={() => move(at - 1, 'up')}
        />
        <IconButton
          icon="down"
          label={`Move step ${number} down`}
          isUnavailable={isLast}
          onClick={() => move(at + 1, 'down')}
        />
        <IconButton icon="bin" label={`Remove step ${number}`} onClick={remove} />
      </div>
      {isOpen && <StepForm step={step} at={at} />}
    </li>
  );
}
