import { InputError } from '../../sdp/inputError';
import { unknownCount } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { formatCount } from '../../text/numbers';
import { denseSolver } from './dense';
import { flatSolver } from './flat';
import type { LinearSolver, LinearSolverName } from './linearSolver';
import { structuredSolver } from './structured';

/** Sizes in unknowns, 2t + m. `npm run bench` shows where the structured solver overtakes the flat one. */
const FLAT_WINS = 32;
const DENSE_IS_QUICK = 200;
const FLAT_IS_AFFORDABLE = 1500;
const DENSE_FITS_IN_MEMORY = 3000;

export function createLinearSolver(problem: Problem, name: LinearSolverName): LinearSolver {
  const unknowns = unknownCount(problem);
  if (name === 'dense') {
    if (unknowns <= DENSE_FITS_IN_MEMORY) return denseSolver(problem);
    throw new InputError(
      `the dense solver's limit is ${formatCount(DENSE_FITS_IN_MEMORY)} unknowns and this problem has ${formatCount(unknowns)}; use auto.`,
    );
  }
  const first = unknowns <= FLAT_WINS ? flatSolver(problem) : structuredSolver(problem);
  if (unknowns > FLAT_IS_AFFORDABLE) return first;
  const fallback = unknowns <= DENSE_IS_QUICK ? denseSolver(problem) : flatSolver(problem);
  return {
    factor: (s, work) =>
      first.factor(s, (solve) => work((F) => solve(F) ?? fallback.factor(s, (again) => again(F)))),
    singularRange: (s) => first.singularRange(s) ?? fallback.singularRange(s),
  };
}
