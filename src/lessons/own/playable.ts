import { attempt, InputError } from '../../sdp/inputError';
import type { Lesson } from '../lesson';
import { paragraphsOf } from '../prose';
import { unpack } from './packed';
import { titleOf } from './sequence';

function read(id: string): Lesson {
  const sequence = unpack(id);
  const steps = sequence.steps.map((step) => ({ ...step, text: paragraphsOf(step.text) }));
  return { id, title: titleOf(sequence), summary: '', steps };
}

let last: { id: string; lesson: Lesson | InputError } | null = null;

/** The same object for the same `id`, since the player asks at every change of the scene. */
export function ownLesson(id: string): Lesson | InputError {
  if (last?.id !== id) last = { id, lesson: attempt(() => read(id)) };
  return last.lesson;
}
