/** `method` is the rule and the start. */
export const TASK_CONTROLS = ['tau', 'mu0', 'eps', 'offset', 'method', 'direction', 'player'] as const;

/** Makes its step a “Try it”, whose text asks for something. */
export interface Task {
  /** Those of TASK_CONTROLS that the text names. They stand in the lesson's card during the step. */
  controls?: string[];
  /** Comparisons of facts of the live run, which all hold once the reader has succeeded. */
  goal?: string[];
  /** A paragraph for then, with {{facts}} of the live run. */
  success?: string;
  /** Keys of a link which, laid over the step's own, meet the goal. */
  solution?: string;
}

export interface LessonStep {
  title?: string;
  /** The state that it sets, as the hash of a link. */
  link: string;
  /** The figure to point at. */
  watch: string;
  /** Paragraphs with $TeX$, $$displayed TeX$$, and {{facts}} of the run, as facts.ts names them. */
  text: string[];
  /** What the text asserts, as comparisons of facts. A test checks each. */
  claims?: string[];
  task?: Task;
}

export interface Lesson {
  /** Its name in links. */
  id: string;
  title: string;
  summary: string;
  steps: LessonStep[];
}

/** The link of a step with its task done. */
export function solvedLink({ link, task }: LessonStep): string {
  const query = new URLSearchParams(link);
  for (const [key, value] of new URLSearchParams(task?.solution)) query.set(key, value);
  return query.toString();
}
