import type { JSX } from 'react';
import { LESSONS } from '../../lessons';
import { goToStep } from './navigation';

export function LessonList(): JSX.Element {
  return (
    <div className="cards">
      {LESSONS.map((lesson, i) => (
        <button key={lesson.id} type="button" className="card" onClick={() => goToStep(lesson, 1)}>
          <strong>
            {i + 1}. {lesson.title}
          </strong>
          <span className="remark">{lesson.summary}</span>
        </button>
      ))}
    </div>
  );
}
