import { readLink } from '../../formats/link';
import { changeScene, getState, setState } from '../../state/store';
import { type Lesson, LESSONS } from '../../lessons';

export function findLesson(id: string | null): Lesson | undefined {
  return LESSONS.find((lesson, i) => lesson.id === id || String(i + 1) === id);
}

/** Sets the whole live state to that of a step, counted from 1. */
export function goToStep(lesson: Lesson, step: number, gesture: string | null = null): void {
  const lessonStep = Math.min(Math.max(step, 1), lesson.steps.length);
  const { embed, show } = getState().scene;
  setState({ dialog: null, isEditing: false, isPlaying: false });
  changeScene(
    { ...readLink(lesson.steps[lessonStep - 1].link), lesson: lesson.id, lessonStep, embed, show },
    gesture,
  );
}

export function turnLessonPage(count: number): void {
  const { lesson: id, lessonStep } = getState().scene;
  const lesson = findLesson(id);
  if (lesson?.steps[lessonStep - 1 + count]) goToStep(lesson, lessonStep + count);
}

export function leaveLesson(): void {
  changeScene({ lesson: null, lessonStep: 1 });
}
