import type { PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { meaningOf } from '.';
import { ellipseAt } from './ellipse';
import { landscapeOf, valueAt } from './landscape';
import { cutAt, cutPlane, embeddingAt } from './maxCut';
import { levelAt } from './polynomial';
import { representationAt } from './theta';
import { lieIn } from './unitVectors';

/** The numbers of the problem's own picture at the point `selected`, for a lesson to quote. A truth is 1 or 0. */
export function meaningFacts(
  problem: Problem,
  selected: PointParts,
  last: PointParts,
  hyperplane: number,
): Record<string, number> {
  const meaning = meaningOf(problem);
  switch (meaning?.kind) {
    case 'max-cut': {
      const { vectors, score, mean, bound } = embeddingAt(problem, meaning, selected);
      const plane = cutPlane(meaning, last);
      const cut = cutAt(meaning.graph, vectors, plane, hyperplane).weight;
      return { cut, meanCut: mean, score, bound, isPlanar: Number(lieIn(plane, vectors)) };
    }
    case 'theta':
      return { bound: representationAt(problem, meaning, selected).bound };
    case 'polynomial': {
      const { gamma, isBound } = levelAt(problem, meaning, selected);
      const lowest = valueAt(meaning.terms, landscapeOf(meaning.terms, meaning.variables.length).bottom);
      return { gamma, isBound: Number(isBound), lowest, clearance: lowest - gamma };
    }
    case 'ellipse':
      return { area: ellipseAt(problem, meaning, selected).area };
    default:
      return {};
  }
}
