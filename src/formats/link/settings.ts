import { InputError } from '../../sdp/inputError';
import type { Problem } from '../../sdp/problem';
import { type DirectionName, DIRECTIONS } from '../../solver/directions';
import { LINEAR_SOLVERS } from '../../solver/leastSquares/linearSolver';
import { type RuleName, RULES } from '../../solver/rules';
import { REDUCE_MODES, type Settings, STARTS } from '../../solver/settings';
import { choiceField, type Fields, listField, numberField } from './fields';

/** What can be typed. The sliders cover less. */
export const RANGES = {
  tau: { min: 1e-12, max: 0.999999999999 },
  mu0: { min: 1e-12, max: 1e12 },
  eps: { min: 1e-16, max: 1 },
  offset: { min: 0, max: 1e12 },
};

export const SETTING_FIELDS: Fields<Settings> = {
  tau: numberField('tau', RANGES.tau),
  mu0: numberField('mu0', RANGES.mu0),
  eps: numberField('eps', RANGES.eps),
  rule: choiceField('rule', Object.keys(RULES) as RuleName[]),
  start: choiceField('start', STARTS),
  direction: choiceField('direction', Object.keys(DIRECTIONS) as DirectionName[]),
  offset: numberField('offset', RANGES.offset),
  seed: numberField('seed', { min: 0, max: 1e9 }, true),
  x0: listField('x0'),
  y0: listField('y0'),
  z0: listField('z0'),
  maxIterations: numberField('max-iterations', { min: 0, max: 1e15 }, true),
  linearSolver: choiceField('linear-solver', LINEAR_SOLVERS),
  reduce: choiceField('reduce', REDUCE_MODES),
};

export function checkLength(key: string, values: readonly number[] | null, length: number): void {
  if (values && values.length !== length)
    throw new InputError(`${key} should have ${length} numbers for this problem, not ${values.length}.`);
}

export function checkStartFits({ x0, y0, z0 }: Settings, { shape, A }: Problem): void {
  checkLength('x0', x0, shape.dimension);
  checkLength('y0', y0, A.length);
  checkLength('z0', z0, shape.dimension);
}
