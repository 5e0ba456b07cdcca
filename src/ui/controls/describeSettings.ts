import { DIRECTIONS } from '../../solver/directions';
import { RULES } from '../../solver/rules';
import type { Settings } from '../../solver/settings';
import { formatNumber } from '../../text/numbers';
import { TAU_FIELD } from './tauField';

const START_PHRASES = { centre: 'start on the path', identity: 'identity start', point: 'own start' };

function phrases({ direction, rule, tau, mu0, eps, start, offset, seed }: Settings): string[] {
  return [
    DIRECTIONS[direction].label,
    `${rule} rule`,
    ['theorem', 'unused'].includes(RULES[rule].tau) ? '' : `τ = ${TAU_FIELD.format(tau)}`,
    `μ₀ = ${formatNumber(mu0, 12)}`,
    `ε = ${formatNumber(eps, 12)}`,
    start === 'offset' ? `offset ${formatNumber(offset, 12)} (seed ${seed})` : START_PHRASES[start],
  ];
}

/** All of a run's settings or, given other runs, only those in which some differ. */
export function describeSettings(settings: Settings, others?: readonly Settings[]): string {
  const differs = (phrase: string, i: number): boolean =>
    others?.some((other) => phrases(other)[i] !== phrase) ?? true;
  return (
    phrases(settings)
      .filter((phrase, i) => phrase && differs(phrase, i))
      .join(', ') || phrases(settings)[0]
  );
}
