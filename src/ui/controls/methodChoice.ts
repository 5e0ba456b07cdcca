import { type DirectionName, DIRECTIONS } from '../../solver/directions';
import { RULES } from '../../solver/rules';
import type { Settings } from '../../solver/settings';

type Method = Pick<Settings, 'rule' | 'direction'>;

/** The barrier's step overshoots unless it is damped and repeated, and the theorem's τ is for Gauss-Newton alone. */
export function withDirection({ rule }: Method, direction: DirectionName): Method {
  const { isPrimalDual, isSymmetrised } = DIRECTIONS[direction];
  if (!isPrimalDual) return { direction, rule: 'recentre' };
  return { direction, rule: isSymmetrised && RULES[rule].tau === 'theorem' ? 'fixed' : rule };
}

/** Whether the rule shortens the steps of some directions and not of others, and this is one that it does. */
export function isDampedUnequally({ rule, direction }: Method): boolean {
  return RULES[rule].damps === 'symmetrised' && DIRECTIONS[direction].isSymmetrised;
}

/** What a pair of rule and direction does that neither's name says. */
export function methodRemark(method: Method): string | null {
  const { label, isPrimalDual } = DIRECTIONS[method.direction];
  if (!isPrimalDual && !RULES[method.rule].recentres)
    return `This is the barrier’s step under another rule, and it may overshoot. The barrier method’s own is ${RULES.recentre.label}.`;
  return isDampedUnequally(method)
    ? `With long steps, ${label} stops 98% of the way to the boundary, as is usual. Gauss-Newton is never damped.`
    : null;
}
