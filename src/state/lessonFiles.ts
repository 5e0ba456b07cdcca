import { readLessonFile } from '../lessons/own/file';
import { lessonHash, pack } from '../lessons/own/packed';
import type { Sequence } from '../lessons/own/sequence';
import { attempt, InputError } from '../sdp/inputError';
import type { Upload } from '../worker/views.worker';
import { setState, showAlert } from './store';

/** From its link, as it will reach others. */
export function playSequence(sequence: Sequence, step = 1): void {
  setState({ isEditing: false, dialog: null });
  location.hash = `${lessonHash(pack(sequence))}&lesson-step=${step}`;
}

/** Plays the first lesson among the uploads, or says what is wrong with it. False if there is none. */
export function openLessonFile(uploads: readonly Upload[]): boolean {
  for (const { name, content } of uploads) {
    const sequence = attempt(() => readLessonFile(content));
    if (sequence === null) continue;
    if (sequence instanceof InputError)
      showAlert(`${name || 'The pasted text'} was not opened: ${sequence.message}`);
    else playSequence(sequence);
    return true;
  }
  return false;
}
