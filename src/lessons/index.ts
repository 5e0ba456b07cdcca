import assumptions from './data/assumptions.json';
import barrier from './data/barrier.json';
import centralPath from './data/central-path.json';
import duality from './data/duality.json';
import fromLp from './data/from-lp.json';
import leastSquares from './data/least-squares.json';
import maxCut from './data/max-cut.json';
import meritAndDistance from './data/merit-and-distance.json';
import predictorCorrector from './data/predictor-corrector.json';
import sumsOfSquares from './data/sums-of-squares.json';
import theorem from './data/theorem.json';
import wrongRoots from './data/wrong-roots.json';
import type { Lesson } from './lesson';

/** About one lecture. */
interface Group {
  title: string;
  /** What a student must know first. */
  needs: string;
  lessons: Lesson[];
}

export const GROUPS: Group[] = [
  {
    title: 'From linear to semidefinite',
    needs: 'needs only linear programming',
    lessons: [fromLp, centralPath, duality, barrier],
  },
  {
    title: 'The Gauss-Newton method',
    needs: 'needs 1.1 and 1.2',
    lessons: [leastSquares, meritAndDistance, theorem, wrongRoots],
  },
  {
    title: 'In practice',
    needs: 'in any order; 3.1 and 3.2 need part 2',
    lessons: [predictorCorrector, assumptions, maxCut, sumsOfSquares],
  },
];

export const LESSONS: Lesson[] = GROUPS.flatMap(({ lessons }) => lessons);

/** Links may name these by number, from 1. That is part of the link format, so the list never changes. */
const NUMBERED: Lesson[] = [centralPath, leastSquares, meritAndDistance, theorem, wrongRoots, assumptions];

export function builtInLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id) ?? NUMBERED.find((_, i) => String(i + 1) === id);
}

/** Undefined after the last, and after a lesson that is not built in. */
export function lessonAfter(lesson: Lesson): Lesson | undefined {
  return LESSONS.find((_, i) => LESSONS[i - 1] === lesson);
}
