import assumptions from './data/assumptions.json';
import centralPath from './data/central-path.json';
import leastSquares from './data/least-squares.json';
import meritAndDistance from './data/merit-and-distance.json';
import theorem from './data/theorem.json';
import wrongRoots from './data/wrong-roots.json';

export interface LessonStep {
  /** The state that it sets, as the hash of a link. */
  link: string;
  /** The figure to point at. */
  watch: string;
  /** Paragraphs with $TeX$, $$displayed TeX$$, and {{facts}} of the run, as facts.ts names them. */
  text: string[];
  /** What the text asserts, as comparisons of facts. A test checks each. */
  claims: string[];
}

export interface Lesson {
  /** Its name in links. */
  id: string;
  title: string;
  summary: string;
  steps: LessonStep[];
  tryIt: string;
}

export const LESSONS: Lesson[] = [
  centralPath,
  leastSquares,
  meritAndDistance,
  theorem,
  wrongRoots,
  assumptions,
];
