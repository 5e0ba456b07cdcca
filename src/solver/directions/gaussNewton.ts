import type { Direction } from './direction';

export const gaussNewton: Direction = {
  label: 'Gauss-Newton',
  isDampedWhenLong: false,
  step: ({ linearSolver, s, F }) =>
    linearSolver.step(s, F) ?? {
      status: 'rank-deficient',
      reason: 'the Jacobian is too near to singular for a step to be computed',
    },
};
