import { readLink } from '../../formats/link';
import { attempt, InputError } from '../../sdp/inputError';
import { quote } from '../../text/numbers';
import { solvedLink } from '../lesson';
import { LESSON_LIMITS, type OwnStep, type Sequence } from './sequence';
import { fromStored, placeOf, toStored } from './stored';

export function checkLessonSize(bytes: number): void {
  if (bytes > LESSON_LIMITS.bytes)
    throw new InputError(`the lesson is past the limit of ${LESSON_LIMITS.bytes / 1e6} MB.`);
}

/** Refuses what could be written but not read again. */
export function checkLimits(sequence: Sequence): void {
  const stored = toStored(sequence);
  for (const list of ['steps', 'problems'] as const) {
    if (stored[list].length > LESSON_LIMITS[list])
      throw new InputError(`a lesson has at most ${LESSON_LIMITS[list]} ${list}.`);
  }
  checkLessonSize(new TextEncoder().encode(JSON.stringify(stored, null, 2)).length + 1);
  fromStored(stored);
}

/** Why a line of a task's goal cannot be checked, or null if it can. */
export function goalFault(goal: string): string | null {
  return /^[\w.@]+ [=≠<>~] \S+$/.test(goal)
    ? null
    : `the goal ${quote(goal)} should read like “steps < 10”, with one of = ≠ < > ~ between spaces.`;
}

function checkStep({ link, watch, task }: OwnStep): void {
  readLink(link);
  const fault = task?.goal?.map(goalFault).find(Boolean);
  if (fault) throw new InputError(fault);
  if (task?.solution) readLink(solvedLink({ link, watch, task, text: [] }));
}

export function checkPlayable(sequence: Sequence): Sequence {
  if (sequence.steps.length === 0) throw new InputError('the lesson has no steps.');
  checkLimits(sequence);
  sequence.steps.forEach((step, i) => {
    const fault = attempt(() => checkStep(step));
    if (fault) throw new InputError(placeOf(['steps', i]) + fault.message);
  });
  return sequence;
}
