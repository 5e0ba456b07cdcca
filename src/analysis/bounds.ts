import type { SingularRange } from '../linalg/denseMatrix';

// Throughout, σ is taken at the path point that the iterate aims at.

/** (2.9): within this of s_μ, Lemma 2.5 and Theorem 2.7 hold. */
export function convergenceRadius(sigma: SingularRange): number {
  return sigma.min / 2;
}

/** (2.27): within this of s_μ, a step halves the merit. */
export function halvingRadius(sigma: SingularRange): number {
  return sigma.min ** 2 / (8 * sigma.max);
}

/** (2.8c), (2.8d): what the merit says about the distance. */
export function distanceBracket(merit: number, sigma: SingularRange): SingularRange {
  return { min: merit / (2 * sigma.max), max: (2 * merit) / sigma.min };
}

/** (2.8a), (2.8b): where the singular values at the iterate lie. */
export function singularBand(sigma: SingularRange): SingularRange {
  return { min: sigma.min / 2, max: 2 * sigma.max };
}

/** (2.22): the most that the distance can be after a step. */
export function distanceAfterStep(distance: number, sigma: SingularRange): number {
  return distance ** 2 / sigma.min;
}

/** (3.2) and (3.4): the largest 1 − τ that keeps s_μ within half of each radius of s_τμ. */
export function stepLimits(
  sigma: SingularRange,
  order: number,
  mu: number,
): { convergence: number; halving: number } {
  const reach = Math.sqrt(order) * mu;
  return { convergence: sigma.min ** 2 / (8 * reach), halving: sigma.min ** 3 / (32 * reach * sigma.max) };
}

/** One more term of the sum (3.23). The recursion also serves rules that change τ. */
export function nextEnvelope(envelope: number, order: number, muBefore: number, mu: number): number {
  return (envelope + Math.sqrt(order) * (muBefore - mu)) / 2;
}

/** The k of (3.25) to (3.31): if every step halves, both μₖ and the merit are at most ε by then. */
export function iterationBound(run: {
  order: number;
  tau: number;
  mu0: number;
  eps: number;
  firstMerit: number;
}): number {
  const { order, tau, mu0, eps, firstMerit } = run;
  const reach = mu0 * Math.sqrt(order);
  const forStart = Math.log2((2 * firstMerit) / eps); // (3.25)
  const forMu = Math.log(eps / mu0) / Math.log(tau); // (3.31)
  let forDrift = 1;
  if (tau > 0.5)
    forDrift = Math.log(((2 * tau - 1) * eps) / ((1 - tau) * 2 * reach)) / Math.log(tau); // (3.30)
  // (3.27), with k − log k as its proof needs.
  else while (forDrift - Math.log2(forDrift) < Math.log2((2 * reach) / eps)) forDrift++;
  return Math.ceil(Math.max(0, forStart, forMu, forDrift));
}
