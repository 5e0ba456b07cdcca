import type { JSX } from 'react';
import { GROUPS } from '../../lessons';
import { OwnLessons } from '../author/OwnLessons';
import { goToStep } from './navigation';
import './lesson.css';

export function LessonList(): JSX.Element {
  return (
    <div>
      {GROUPS.map(({ title, needs, lessons }, part) => (
        <section key={title} className="lesson-group" aria-label={title}>
          <h3>
            {part + 1}. {title} <span className="remark">· {needs}</span>
          </h3>
          <div className="cards">
            {lessons.map((lesson, i) => (
              <button key={lesson.id} type="button" className="card" onClick={() => goToStep(lesson, 1)}>
                <strong>
                  {part + 1}.{i + 1} {lesson.title}
                </strong>
                <span className="remark">{lesson.summary}</span>
              </button>
            ))}
          </div>
        </section>
      ))}
      <OwnLessons />
    </div>
  );
}
