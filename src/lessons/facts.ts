import { convergenceRadius, distanceBracket } from '../analysis/bounds';
import type { Iterate } from '../analysis/iterate';
import { inequalityState, pathSigma, stepInequalities } from '../analysis/proof';
import type { FinishedRun } from '../analysis/record';
import { certifiedSteps } from '../analysis/theorem';
import { ownAnswer } from '../answer/ownAnswer';
import { multiply, transposed } from '../linalg/blockMatrix';
import { distance, norm } from '../linalg/vector';
import { partsOf, unknownCount } from '../sdp/point';
import type { Problem } from '../sdp/problem';

type Facts = Record<string, unknown>;

function gapOf({ primalObjective, dualObjective }: Iterate): number {
  return primalObjective - dualObjective;
}

function runFacts(given: Problem, run: FinishedRun): Facts {
  const problem = run.solved;
  const { settings, tally, verdict, theorem, assumption } = run;
  const { order, dimension, length } = problem.shape;
  return {
    ...settings,
    ...tally,
    ...verdict,
    order,
    givenOrder: given.shape.order,
    otherValue: ownAnswer(given, run.answer).other,
    equations: dimension + problem.A.length + length,
    unknowns: unknownCount(problem),
    leftCone: Number(tally.leftCone),
    ...(theorem && {
      alpha: theorem.alpha,
      theoremSigmaMin: theorem.sigmaMin,
      theoremSigmaMax: theorem.sigmaMax,
      certifiedSteps: certifiedSteps(theorem, order, settings),
      tauExcess: (1 - settings.tau) / theorem.alpha,
    }),
    interior: assumption?.interior.state,
    strict: assumption?.strict.state,
    unique: assumption?.unique.state,
    rankSum: assumption?.ranks && assumption.ranks.X + assumption.ranks.Z,
  };
}

function iterateFacts({ solved: problem, iterates, diagnostics }: FinishedRun, iterate: Iterate): Facts {
  const { shape } = problem;
  const { k, mu, merit, meritBefore, meritParts, lambdaMinX, lambdaMinZ, point } = iterate;
  const { X, Z } = partsOf(problem, point);
  const product = multiply(shape, Z, X);
  const measured = diagnostics.get(k)!;
  const sigma = pathSigma(measured);
  const before = iterates.find((other) => other.k === k - 1);
  const proof = stepInequalities(shape.order, iterate, measured, true);
  /** The p in “falls like μᵖ”, over the last step. */
  const rate = (figure: (of: Iterate) => number): number | undefined =>
    before && Math.log(figure(iterate) / figure(before)) / Math.log(mu / before.mu);
  return {
    ...measured,
    mu,
    merit,
    meritBefore,
    lambdaMinX,
    lambdaMinZ,
    norm: norm(point),
    gap: gapOf(iterate),
    gapRatio: before && gapOf(iterate) / gapOf(before),
    orderTimesMu: shape.order * mu,
    halvingRatio: meritBefore && merit / meritBefore,
    infeasibility: Math.hypot(meritParts.dual, meritParts.primal),
    asymmetry: distance(product, transposed(shape, product)),
    inequalities: proof.length,
    inequalitiesHolding: proof.filter((inequality) => inequalityState(inequality) === 'holds').length,
    sigmaRate: rate((of) => diagnostics.get(of.k)?.sigmaMinPath ?? NaN),
    middleRate: rate((of) => of.eigenvaluesX[shape.order >> 1]),
    ...(sigma && {
      radius: convergenceRadius(sigma),
      bracketLow: distanceBracket(merit, sigma).min,
      bracketHigh: distanceBracket(merit, sigma).max,
    }),
  };
}

/**
 * The value of `[pin.]name[@k]`: a fact of the step's own run, or of pin a to d, at iterate k or else the last.
 * Undefined where there is no such fact.
 */
export function lookUpFact(
  problem: Problem,
  runs: readonly FinishedRun[],
  reference: string,
): number | string | undefined {
  const [, pin, name, k] = /^(?:([a-d])\.)?(\w+)(?:@(\d+))?$/.exec(reference) ?? [];
  const run = runs[pin ? 'abcd'.indexOf(pin) + 1 : 0];
  if (!run) return undefined;
  const iterate = k === undefined ? run.iterates.at(-1) : run.iterates.find((other) => other.k === Number(k));
  const value = {
    ...(k === undefined && runFacts(problem, run)),
    ...(iterate && iterateFacts(run, iterate)),
  }[name];
  return typeof value === 'number' || typeof value === 'string' ? value : undefined;
}

/** `{{reference}}`, or `{{reference:digits}}`. */
export const PLACEHOLDER = /\{\{([\w.@]+)(?::(\d+))?\}\}/g;
