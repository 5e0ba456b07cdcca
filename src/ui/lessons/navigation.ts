import { readLink } from '../../formats/link';
import type { Scene } from '../../formats/link/scene';
import { builtInLesson } from '../../lessons';
import type { Lesson } from '../../lessons/lesson';
import { isOwnLesson } from '../../lessons/own/packed';
import { ownLesson } from '../../lessons/own/playable';
import { InputError } from '../../sdp/inputError';
import { changeScene, getState, setState } from '../../state/store';

/** The one source of the lesson that is played. An error says why it cannot be. */
export function lessonOf({ lesson: id }: Pick<Scene, 'lesson'>): Lesson | InputError | undefined {
  if (id === null) return undefined;
  return isOwnLesson(id) ? ownLesson(id) : builtInLesson(id);
}

/** Sets the whole live state to that of a link, but for the place in the lesson and the frame around it. */
export function showInLesson(
  link: string,
  { lesson, lessonStep }: Pick<Scene, 'lesson' | 'lessonStep'> = getState().scene,
  gesture: string | null = null,
): void {
  const { embed, show } = getState().scene;
  setState({ dialog: null, isEditing: false, isPlaying: false });
  changeScene({ ...readLink(link), lesson, lessonStep, embed, show }, gesture);
}

/** Steps are counted from 1. */
export function goToStep(lesson: Lesson, step: number, gesture: string | null = null): void {
  const lessonStep = Math.min(Math.max(step, 1), lesson.steps.length);
  showInLesson(lesson.steps[lessonStep - 1].link, { lesson: lesson.id, lessonStep }, gesture);
}

export function turnLessonPage(count: number): void {
  const { scene } = getState();
  const lesson = lessonOf(scene);
  if (!(lesson instanceof InputError) && lesson?.steps[scene.lessonStep - 1 + count])
    goToStep(lesson, scene.lessonStep + count);
}

export function leaveLesson(): void {
  changeScene({ lesson: null, lessonStep: 1 });
}
