import { create } from 'zustand';
import type { Reading } from '../../formats/reading';
import { galleryEntryOf } from '../../gallery';
import { InputError } from '../../sdp/inputError';
import type { Problem } from '../../sdp/problem';
import { type Draft, draftKey, saveDraft } from '../../state/drafts';
import { editProblem } from '../../state/problems';
import { getState } from '../../state/store';

/** `own` is the last problem that the editor made. Any other that turns up came from outside, and restarts it. */
export const useEdits = create<{ own: Problem | null; isUnsaved: boolean }>(() => ({
  own: null,
  isUnsaved: false,
}));

/** The name that an edit of this problem should carry. */
export function editedName(base: Problem): string {
  const entry = galleryEntryOf(base);
  return entry ? `${entry.title}, edited` : base.name;
}

export function apply(reading: Reading): void {
  useEdits.setState({ own: reading.problem });
  editProblem(reading);
}

/** Keeps the draft in any case, and runs it if it is valid. Otherwise the last good run stays. */
export function submit(content: Draft['content'], result: Reading | InputError): void {
  const before = draftKey(getState().scene.base);
  const isValid = !(result instanceof InputError);
  if (isValid) apply(result);
  const { base } = getState().scene;
  useEdits.setState({
    isUnsaved: !saveDraft({ problem: draftKey(base), name: editedName(base), content, isValid }, before),
  });
}
