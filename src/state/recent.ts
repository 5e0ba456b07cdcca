import * as v from 'valibot';
import { encodeProblem } from '../formats/link/data';
import { galleryEntryOf } from '../gallery';
import type { Problem } from '../sdp/problem';
import { load, save } from './storage';
import { getState, useStore } from './store';

const recentSchema = v.array(
  v.object({ name: v.string(), order: v.number(), constraints: v.number(), data: v.string() }),
);
export type RecentProblem = v.InferOutput<typeof recentSchema>[number];

const MAX_RECENT = 12;
/** In characters; browsers allow about five million in all. */
const MAX_STORED = 2_000_000;

export function recentProblems(): RecentProblem[] {
  return load('recent', recentSchema) ?? [];
}

export function forget(data: string): void {
  save(
    'recent',
    recentProblems().filter((item) => item.data !== data),
  );
}

function remember(problem: Problem, replaces: Problem | null): void {
  const data = encodeProblem(problem);
  if (data === null) return;
  const dropped = [data, replaces && encodeProblem(replaces)];
  const items = [
    { name: problem.name, order: problem.shape.order, constraints: problem.A.length, data },
    ...recentProblems().filter((item) => !dropped.includes(item.data)),
  ];
  let size = 0;
  save(
    'recent',
    items.slice(0, MAX_RECENT).filter((item, i) => (size += item.data.length) <= MAX_STORED || i === 0),
  );
}

/** Own problems join the list however they arrive. One spell of editing leaves one entry, not one a keystroke. */
export function keepRecentProblems(): void {
  let lastEdit: Problem | null = null;
  const consider = (): void => {
    const { scene, isEditing } = getState();
    if (galleryEntryOf(scene.base) || scene.embed) return;
    remember(scene.base, isEditing && lastEdit?.name === scene.base.name ? lastEdit : null);
    lastEdit = isEditing ? scene.base : null;
  };
  useStore.subscribe(({ scene, isEditing }, before) => {
    if (!isEditing) lastEdit = null;
    if (scene.base !== before.scene.base) consider();
  });
  consider();
}
