import type { Problem } from '../sdp/problem';
import { mayHaveMeaning } from './candidate';
import { recogniseEllipse } from './ellipse';
import { recogniseLyapunov } from './lyapunov';
import { recogniseMaxCut } from './maxCut';
import { recognisePolynomial } from './polynomial';
import { recogniseTheta } from './theta';

const RECOGNISERS = [
  recogniseMaxCut,
  recogniseTheta,
  recognisePolynomial,
  recogniseLyapunov,
  recogniseEllipse,
];

export type Meaning = NonNullable<ReturnType<(typeof RECOGNISERS)[number]>>;

const known = new WeakMap<Problem, Meaning | null>();

/** What the problem is about, if it is of a kind that has a picture of its own. */
export function meaningOf(problem: Problem): Meaning | null {
  if (!known.has(problem)) {
    let meaning: Meaning | null = null;
    if (mayHaveMeaning(problem)) for (const recognise of RECOGNISERS) meaning ??= recognise(problem);
    known.set(problem, meaning);
  }
  return known.get(problem)!;
}
