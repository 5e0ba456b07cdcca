import * as v from 'valibot';
import type { Sequence } from '../lessons/own/sequence';
import { fromStored, toStored } from '../lessons/own/stored';
import { attempt, InputError } from '../sdp/inputError';
import { load, save } from './storage';

export interface LessonDraft {
  id: string;
  sequence: Sequence;
}

/** Each lesson is read on its own, so that one from a newer release is neither shown nor lost. */
const draftsSchema = v.array(v.object({ id: v.string(), lesson: v.unknown() }));

function storedDrafts(): v.InferOutput<typeof draftsSchema> {
  return load('lessons', draftsSchema) ?? [];
}

/** Newest first. */
export function lessonDrafts(): LessonDraft[] {
  return storedDrafts().flatMap(({ id, lesson }) => {
    const sequence = attempt(() => fromStored(lesson));
    return sequence instanceof InputError ? [] : [{ id, sequence }];
  });
}

/** False if the draft will not outlive the page. */
export function saveLessonDraft({ id, sequence }: LessonDraft): boolean {
  const others = storedDrafts().filter((draft) => draft.id !== id);
  const isEmpty = !sequence.title && sequence.steps.length === 0;
  return save('lessons', isEmpty ? others : [{ id, lesson: toStored(sequence) }, ...others]);
}

export function newLessonDraft(sequence: Sequence): LessonDraft {
  return { id: crypto.getRandomValues(new Uint32Array(2)).join('-'), sequence };
}
