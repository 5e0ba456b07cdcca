import * as v from 'valibot';
import { encodeProblem } from '../formats/link/data';
import { galleryEntryOf } from '../gallery';
import type { Problem } from '../sdp/problem';
import { load, save } from './storage';
import { getState, setState } from './store';

/** Cells as they were typed: for C and then each Aᵢ, every stored entry. */
const gridSchema = v.object({
  sizes: v.array(v.number()),
  matrices: v.array(v.array(v.string())),
  b: v.array(v.string()),
});

const draftSchema = v.object({
  /** Identifies the last good problem that the draft gave, or the one it started from. */
  problem: v.string(),
  name: v.string(),
  content: v.union([v.string(), gridSchema]),
  isValid: v.boolean(),
});

export type Draft = v.InferOutput<typeof draftSchema>;

const MAX_DRAFTS = 6;

export function draftKey(problem: Problem): string {
  // The end of the link data is its checksum.
  return galleryEntryOf(problem) ? problem.name : (encodeProblem(problem) ?? problem.name).slice(-24);
}

/** Newest first. */
export function drafts(): Draft[] {
  return load('drafts', v.array(draftSchema)) ?? [];
}

/** False if the draft will not outlive the page. */
export function saveDraft(draft: Draft, replaces: string): boolean {
  const others = drafts().filter(({ problem }) => problem !== draft.problem && problem !== replaces);
  return save('drafts', [draft, ...others].slice(0, MAX_DRAFTS));
}

/** After a reload in the middle of an edit, the editor of the problem or the lesson opens on it again. */
export function reopenDraft(): void {
  const { base, embed, lesson } = getState().scene;
  const [newest] = drafts();
  const wasReloaded = performance
    .getEntriesByType('navigation')
    .some((entry) => (entry as PerformanceNavigationTiming).type === 'reload');
  if (wasReloaded && newest && !newest.isValid && !embed && !lesson && newest.problem === draftKey(base))
    setState({ isEditing: true });
  if (wasReloaded && !embed && load('writing', v.string())) setState({ isWriting: true });
}
