import type { Failure } from '../status';
import type { Factoriser } from './direction';

const SINGULAR: Failure = {
  status: 'rank-deficient',
  reason: 'the Jacobian is too near to singular for a step to be computed',
};

/** Z dX + dZ X = μI − ZX and both feasibility equations, together by least squares: (1.8). */
export const gaussNewton: Factoriser = ({ linearSolver, s }, work) =>
  linearSolver.factor(s, (solve) => work((F) => solve(F) ?? SINGULAR));
