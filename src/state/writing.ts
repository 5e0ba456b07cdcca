import * as v from 'valibot';
import { create } from 'zustand';
import { readLink } from '../formats/link';
import type { Edit, Page } from '../lessons/own/edits';
import { EMPTY_SEQUENCE, isSameSequence } from '../lessons/own/sequence';
import { checkLimits } from '../lessons/own/checks';
import { attempt, InputError } from '../sdp/inputError';
import { type LessonDraft, lessonDrafts, newLessonDraft, saveLessonDraft } from './lessonDrafts';
import { load, save } from './storage';
import { changeScene, setState } from './store';

/** The lesson in the editor, and its history. */
interface Writing extends Page {
  id: string;
  past: readonly Page[];
  future: readonly Page[];
  /** Why the last thing asked for was not done. */
  refusal: string | null;
  isSaved: boolean;
}

const MAX_UNDO = 200;
/** Key presses in one field that are closer than this are undone together. */
const TYPING_MS = 1500;

function opened(draft: LessonDraft): Writing {
  return { ...draft, open: null, past: [], future: [], refusal: null, isSaved: true };
}

function findDraft(id: string | null): LessonDraft | undefined {
  return lessonDrafts().find((draft) => draft.id === id);
}

export const useWriting = create<Writing>(() =>
  opened(findDraft(load('writing', v.string())) ?? newLessonDraft(EMPTY_SEQUENCE)),
);

let typing: { field: string | null; at: number } = { field: null, at: 0 };

function currentPage(): Page {
  const { sequence, open } = useWriting.getState();
  return { sequence, open };
}

function turnTo(page: Page, past: readonly Page[], future: readonly Page[]): void {
  const { id } = useWriting.getState();
  const isSaved = saveLessonDraft({ id, sequence: page.sequence });
  save('writing', id);
  useWriting.setState({ ...page, past, future, refusal: null, isSaved });
  typing = { field: null, at: 0 };
}

/** `field` names the text that is being typed, if that is the change. */
export function edit(change: Edit, field: string | null = null): void {
  const before = currentPage();
  const page = attempt(() => {
    const changed = change(before);
    checkLimits(changed.sequence);
    return changed;
  });
  if (page instanceof InputError)
    return useWriting.setState({ refusal: `Nothing was changed: ${page.message}` });
  const { past } = useWriting.getState();
  const at = performance.now();
  const continues = field !== null && field === typing.field && at - typing.at < TYPING_MS;
  turnTo(page, continues ? past : [...past, before].slice(-MAX_UNDO), []);
  typing = { field, at };
}

export function undo(): void {
  const { past, future } = useWriting.getState();
  if (past.length > 0) turnTo(past.at(-1)!, past.slice(0, -1), [currentPage(), ...future]);
}

export function redo(): void {
  const { past, future } = useWriting.getState();
  if (future.length > 0) turnTo(future[0], [...past, currentPage()], future.slice(1));
}

/** Opens a step and sets the live state to its scene. Null closes the open one. */
export function openStep(open: number | null): void {
  useWriting.setState({ open, refusal: null });
  if (open === null) return;
  const scene = attempt(() => readLink(useWriting.getState().sequence.steps[open].link));
  if (scene instanceof InputError)
    useWriting.setState({ refusal: `The scene of step ${open + 1} cannot be shown: ${scene.message}` });
  else changeScene(scene);
}

export function startWriting(draft: LessonDraft): void {
  if (draft.id !== useWriting.getState().id) useWriting.setState(opened(draft));
  useWriting.setState({ sequence: draft.sequence, open: null, isSaved: saveLessonDraft(draft) });
  save('writing', draft.id);
  setState({ isWriting: true, isEditing: false, dialog: null });
  changeScene({ lesson: null, lessonStep: 1 });
}

export function stopWriting(): void {
  save('writing', '');
  setState({ isWriting: false });
}

/** A deleted draft must not come back with the next key press in the editor. */
export function deleteDraft(id: string): void {
  saveLessonDraft({ id, sequence: EMPTY_SEQUENCE });
  if (id !== useWriting.getState().id) return;
  stopWriting();
  useWriting.setState(opened(newLessonDraft(EMPTY_SEQUENCE)));
}

/** Takes up what another tab has written, as a change that can be undone, so that neither overwrites the other. */
export function followOtherTabs(): void {
  const { id, sequence, past } = useWriting.getState();
  const theirs = findDraft(id)?.sequence;
  if (theirs && !isSameSequence(theirs, sequence))
    useWriting.setState({ sequence: theirs, open: null, past: [...past, currentPage()], future: [] });
}
