import { readLink, writeLink } from '../../formats/link';
import { DEFAULT_SCENE, type FigureName, type Scene } from '../../formats/link/scene';
import type { Lesson, Task } from '../lesson';

export const LESSON_LIMITS = {
  steps: 50,
  problems: 12,
  title: 120,
  text: 2000,
  goals: 8,
  bytes: 1_000_000,
} as const;

export interface OwnStep {
  title: string;
  /** As it was typed. */
  text: string;
  watch: FigureName;
  /** The state that it sets, as the hash of a link, problem included. */
  link: string;
  task?: Task;
}

/** A lesson of one's own, as it is edited. */
export interface Sequence {
  title: string;
  steps: readonly OwnStep[];
}

export const EMPTY_SEQUENCE: Sequence = { title: '', steps: [] };

export function titleOf({ title }: Sequence): string {
  return title.trim() || 'Untitled lesson';
}

/** What a step keeps of a scene: all but the lesson and the frame that it is shown in. */
export function stepLink(scene: Scene): string {
  const { lesson, lessonStep, embed, show } = DEFAULT_SCENE;
  return writeLink({ ...scene, lesson, lessonStep, embed, show });
}

export function copyOf({ title, steps }: Lesson): Sequence {
  return {
    title,
    steps: steps.map((step) => ({
      title: step.title ?? '',
      text: step.text.join('\n\n'),
      watch: step.watch as FigureName,
      link: stepLink(readLink(step.link)),
      ...(step.task && { task: step.task }),
    })),
  };
}

/** In one order, whatever order they were written in. */
const KEYS = ['title', 'steps', 'text', 'watch', 'link', 'task', 'controls', 'goal', 'success', 'solution'];

export function isSameSequence(a: Sequence, b: Sequence): boolean {
  return JSON.stringify(a, KEYS) === JSON.stringify(b, KEYS);
}
