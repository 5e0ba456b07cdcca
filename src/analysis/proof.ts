import type { SingularRange } from '../linalg/denseMatrix';
import {
  convergenceRadius,
  distanceAfterStep,
  distanceBracket,
  halvingRadius,
  singularBand,
  stepLimits,
} from './bounds';
import type { Diagnostics, Iterate } from './iterate';

/** One inequality of the proof, with its two sides as numbers. */
export interface Inequality {
  /** Its number in the paper. */
  source: string;
  /** The two sides in TeX. */
  tex: [string, string];
  left: number;
  right: number;
  /** Whether left ≤ right, as far as rounding can tell. */
  isTrue: boolean;
  /** The hypotheses that the paper needs for it and that are not met. */
  unmet: string[];
}

export type InequalityState = 'holds' | 'fails' | 'hypothesis not met' | 'lost in rounding';

export function inequalityState({ left, right, isTrue, unmet }: Inequality): InequalityState {
  if (unmet.length > 0) return 'hypothesis not met';
  return left <= right ? 'holds' : isTrue ? 'lost in rounding' : 'fails';
}

export function pathSigma(diagnostics: Diagnostics | undefined): SingularRange | null {
  const { sigmaMinPath: min, sigmaMaxPath: max } = diagnostics ?? {};
  return min && max ? { min, max } : null;
}

const SIGMA = '\\sigma_{\\min}';
const TOP = '\\sigma_{\\max}';

function inequality(
  source: string,
  tex: [string, string],
  [left, right, noise = 0]: number[],
  needs: Pick<Inequality, 'source' | 'isTrue'>[] = [],
): Inequality {
  return {
    source,
    tex,
    left,
    right,
    isTrue: left <= right + noise,
    unmet: needs.filter(({ isTrue }) => !isTrue).map((need) => need.source),
  };
}

/** What Theorem 3.3 asks of the start, with its constants for the whole path. */
export function startInequalities(distance: number, sigma: SingularRange): Inequality[] {
  const left = '\\|s_0-s_{\\mu_0}\\|';
  return [
    inequality('(3.16)', [left, `${SIGMA}/4`], [distance, convergenceRadius(sigma) / 2]),
    inequality('(3.17)', [left, `${SIGMA}^2/16${TOP}`], [distance, halvingRadius(sigma) / 2]),
  ];
}

/** The proof of Lemma 3.2, line by line, for the step that gave `iterate`. Empty without a path point. */
export function stepInequalities(
  order: number,
  iterate: Iterate,
  measured: Diagnostics,
  isOneGaussNewtonStep: boolean,
): Inequality[] {
  const { before, merit, meritBefore, envelope, roundingLevel } = iterate;
  const { step, distance, distanceNoise, sigmaMin, sigmaMax } = measured;
  const sigma = pathSigma(measured);
  if (!before || !step || !sigma || distance === null || meritBefore === null || envelope === null) return [];
  const noise = distanceNoise ?? 0;
  const shrink = 1 - iterate.mu / before.mu;
  const limits = stepLimits(sigma, order, before.mu);
  const from = Math.hypot(...step.before);
  const [move, start, end] = [
    '\\|s_\\mu-s_{\\tau\\mu}\\|',
    '\\|s_c-s_{\\tau\\mu}\\|',
    '\\|s_+-s_{\\tau\\mu}\\|',
  ];
  const after = '\\|F_{\\tau\\mu}(s_+)\\|';

  const short = inequality('(3.2)', ['1-\\tau', `${SIGMA}^2/(8n^{1/2}\\mu)`], [shrink, limits.convergence]);
  const shorter = inequality(
    '(3.4)',
    ['1-\\tau', `${SIGMA}^3/(32n^{1/2}\\mu${TOP})`],
    [shrink, limits.halving],
  );
  const near = inequality('(2.9)', [start, `${SIGMA}/2`], [from, convergenceRadius(sigma)]);
  const nearer = inequality('(2.27)', [start, `${SIGMA}^2/8${TOP}`], [from, halvingRadius(sigma)]);
  const method = { source: 'one Gauss-Newton step', isTrue: isOneGaussNewtonStep };
  const landed = [{ source: '(2.9) at s₊', isTrue: distance < convergenceRadius(sigma) }];
  const bracket = distanceBracket(merit, sigma);
  const band = singularBand(sigma);
  return [
    inequality(
      '(3.9)',
      ['\\|s_c-s_\\mu\\|', `${SIGMA}^2/16${TOP}`],
      [step.offCentre, halvingRadius(sigma) / 2, noise],
    ),
    short,
    shorter,
    inequality('(3.3)', [move, `${SIGMA}/4`], [step.pathMove, convergenceRadius(sigma) / 2, noise], [short]),
    inequality(
      '(3.5)',
      [move, `${SIGMA}^2/16${TOP}`],
      [step.pathMove, halvingRadius(sigma) / 2, noise],
      [shorter],
    ),
    near,
    nearer,
    inequality(
      '(2.22)',
      [end, `${start}^2/${SIGMA}`],
      [distance, distanceAfterStep(from, sigma), noise],
      [near, method],
    ),
    inequality(
      '(3.12)',
      [after, '\\|F_{\\tau\\mu}(s_c)\\|/2'],
      [merit, meritBefore / 2, roundingLevel],
      [nearer, method],
    ),
    ...(sigmaMin === null || sigmaMax === null
      ? []
      : [
          inequality('(2.8a)', [`${TOP}(s_+)`, `2${TOP}`], [sigmaMax, band.max], landed),
          inequality('(2.8b)', [`${SIGMA}/2`, `${SIGMA}(s_+)`], [band.min, sigmaMin], landed),
        ]),
    inequality('(2.8c)', [end, `2${after}/${SIGMA}`], [distance, bracket.max, noise], landed),
    inequality('(2.8d)', [`${after}/2${TOP}`, end], [bracket.min, distance, noise], landed),
    inequality(
      '(3.23)',
      [after, '\\text{envelope}'],
      [merit, envelope, roundingLevel],
      [{ source: '(3.12) at every step', isTrue: iterate.envelopeHolds }],
    ),
  ];
}
