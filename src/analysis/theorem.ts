import type { SingularRange } from '../linalg/denseMatrix';
import { unknownCount } from '../sdp/point';
import { type Settings, stepsOnPath } from '../solver/settings';
import type { Study } from '../solver/study';
import { stepLimits } from './bounds';
import { probePath } from './pathProbe';

/** The constants of Theorem 3.3. They come from samples of the path, so they are estimates. */
export interface Theorem {
  sigmaMin: number;
  sigmaMax: number;
  /** The largest 1 − τ that the proof allows. */
  alpha: number;
  /** (3.18) as printed, without the σ_max of (3.4). */
  alphaPrinted: number;
}

const REFINEMENTS = 3;

/** Yields between samples, so that the caller can pause. Null where the path cannot be followed down to ε. */
export function* estimateTheorem(
  study: Study,
  mu0: number,
  eps: number,
): Generator<undefined, Theorem | null> {
  // Samples sit at whole powers of two, so that the cache still holds them when μ₀ or ε moves.
  const spacing = unknownCount(study.problem) <= 500 ? 1 : 3;
  const mus = [mu0];
  for (let power = spacing * Math.ceil(Math.log2(mu0) / spacing - 1); 2 ** power > eps; power -= spacing) {
    mus.push(2 ** power);
  }
  if (eps < mu0) mus.push(eps);

  const samples: { mu: number; sigma: SingularRange }[] = [];
  for (let round = 0; round <= REFINEMENTS && mus.length > 0; round++) {
    // The smallest μ goes first: if any sample fails, it is that one.
    for (const mu of mus.splice(0).toReversed()) {
      const sigma = probePath(study, mu)?.sigma;
      if (!sigma) return null;
      samples.push({ mu, sigma });
      yield;
    }
    samples.sort((a, b) => a.mu - b.mu);
    // An extreme can lie in the middle of the path: look on both sides of each one that stands out.
    for (const depth of [(s: SingularRange): number => s.min, (s: SingularRange): number => 1 / s.max]) {
      const depths = samples.map(({ sigma }) => depth(sigma));
      const at = depths.indexOf(Math.min(...depths));
      for (const side of [at - 1, at + 1]) {
        if (depths[side] > 1.001 * depths[at]) mus.push(Math.sqrt(samples[side].mu * samples[at].mu));
      }
    }
  }

  const min = Math.min(...samples.map(({ sigma }) => sigma.min));
  const max = Math.max(...samples.map(({ sigma }) => sigma.max));
  const { convergence, halving } = stepLimits({ min, max }, study.problem.shape.order, mu0);
  return {
    sigmaMin: min,
    sigmaMax: max,
    alpha: Math.min(convergence, halving),
    alphaPrinted: Math.min(convergence, halving * max),
  };
}

/** The theorem allows any τ > 0 once α reaches 1; then take a τ that the slider can show. */
export function certifiedTau({ alpha }: Theorem): number {
  return Math.max(1 - alpha, 0.001);
}

/** From α itself, since 1 − α may round to 1. */
export function certifiedSteps({ alpha }: Theorem, order: number, { mu0, eps }: Settings): number {
  return stepsOnPath(order, Math.min(alpha, 0.999), mu0, eps);
}
