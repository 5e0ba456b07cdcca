import { convergenceRadius, distanceBracket, halvingRadius } from '../analysis/bounds';
import { type Iterate, stepFrom } from '../analysis/iterate';
import { offCentre } from '../analysis/neighbourhoods';
import { inequalityState, pathSigma, stepInequalities } from '../analysis/proof';
import type { FinishedRun } from '../analysis/record';
import { certifiedSteps } from '../analysis/theorem';
import { ownAnswer } from '../answer/ownAnswer';
import { problemOf, type Scene } from '../formats/link/scene';
import { originalParts } from '../formats/namedValues';
import { multiply } from '../linalg/blockMatrix';
import { toRows } from '../linalg/packing';
import { distance, norm } from '../linalg/vector';
import { meaningFacts } from '../meaning/facts';
import { partsOf, type PointParts, unknownCount } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import type { Fact, FactSource } from './comparison';

type Facts = Record<string, unknown>;

function gapOf({ primalObjective, dualObjective }: Iterate): number {
  return primalObjective - dualObjective;
}

function runFacts(given: Problem, run: FinishedRun): Facts {
  const problem = run.solved;
  const { settings, tally, verdict, theorem, assumption } = run;
  const { order, dimension, length } = problem.shape;
  const spectra = [...run.diagnostics.values()].flatMap(({ centrality }) => (centrality ? [centrality] : []));
  return {
    ...settings,
    ...tally,
    ...verdict,
    order,
    givenOrder: given.shape.order,
    otherValue: ownAnswer(given, run.answer).other,
    equations: dimension + problem.A.length + length,
    unknowns: unknownCount(problem),
    rejections: run.rejected.length,
    mostOffCentre: Math.max(...spectra.map(offCentre)),
    leastCentred: Math.min(...spectra.map(([least]) => least)),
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

/** Entries are named by single digits. */
const LAST_NAMED = 9;

/** `y1`, the diagonal entries `x1` and `z1`, and `product12` of ZX. */
function entryFacts(problem: Problem, { point }: Iterate): Facts {
  const { shape } = problem;
  const { X, y, Z } = partsOf(problem, point);
  const facts: Facts = Object.fromEntries(
    Array.from(y.subarray(0, LAST_NAMED), (value, i) => [`y${i + 1}`, value]),
  );
  if (shape.order > LAST_NAMED) return facts;
  const [x, z, product] = [X, Z, multiply(shape, Z, X)].map((matrix) => toRows(shape, matrix));
  for (const [i, row] of product.entries()) {
    facts[`x${i + 1}`] = x[i][i];
    facts[`z${i + 1}`] = z[i][i];
    for (const [j, value] of row.entries()) facts[`product${i + 1}${j + 1}`] = value;
  }
  return facts;
}

function iterateFacts(
  { solved: problem, iterates, diagnostics, answer }: FinishedRun,
  iterate: Iterate,
): Facts {
  const { shape } = problem;
  const { k, mu, merit, meritBefore, meritParts, lambdaMinX, lambdaMinZ, point } = iterate;
  const measured = diagnostics.get(k);
  const sigma = pathSigma(measured);
  const { X, Z } = partsOf(problem, point);
  const before = iterates.find((other) => other.k === k - 1);
  const proof = measured ? stepInequalities(shape.order, iterate, measured, true) : [];
  /** The p in “falls like μᵖ”, over the last step. */
  const rate = (figure: (of: Iterate) => number): number | undefined =>
    before && Math.log(figure(iterate) / figure(before)) / Math.log(mu / before.mu);
  return {
    ...measured,
    ...entryFacts(problem, iterate),
    k,
    mu,
    merit,
    meritBefore,
    lambdaMinX,
    lambdaMinZ,
    norm: norm(point),
    primal: iterate.primalObjective,
    dual: iterate.dualObjective,
    productNorm: norm(multiply(shape, Z, X)),
    decrement: stepFrom(iterates, k)?.decrement,
    offCentre: measured?.centrality && offCentre(measured.centrality),
    gap: gapOf(iterate),
    gapRatio: before && gapOf(iterate) / gapOf(before),
    orderTimesMu: shape.order * mu,
    halvingRatio: meritBefore && merit / meritBefore,
    infeasibility: Math.hypot(meritParts.dual, meritParts.primal),
    dualError: meritParts.dual,
    primalError: meritParts.primal,
    shortfall: answer?.type === 'value' ? answer.value.estimate - iterate.dualObjective : undefined,
    missInY:
      measured?.pathPoint && distance(partsOf(problem, point).y, partsOf(problem, measured.pathPoint).y),
    inequalities: proof.length,
    inequalitiesHolding: proof.filter((inequality) => inequalityState(inequality) === 'holds').length,
    sigmaRate: rate((of) => diagnostics.get(of.k)?.sigmaMinPath ?? NaN),
    middleRate: rate((of) => of.eigenvaluesX[shape.order >> 1]),
    ...(sigma && {
      radius: convergenceRadius(sigma),
      pathMoveInRadii: measured?.step && measured.step.pathMove / halvingRadius(sigma),
      bracketLow: distanceBracket(merit, sigma).min,
      bracketHigh: distanceBracket(merit, sigma).max,
    }),
  };
}

/**
 * The value of `[pin.]name[@k]`: a fact of the step's own run, or of pin a to d, at iterate k or else the last.
 * Undefined where there is no such fact.
 */
function lookUpFact(
  { hyperplane }: Scene,
  problem: Problem,
  runs: readonly FinishedRun[],
  reference: string,
): Fact | undefined {
  const [, pin, name, k] = /^(?:([a-d])\.)?(\w+)(?:@(\d+))?$/.exec(reference) ?? [];
  const run = runs[pin ? 'abcd'.indexOf(pin) + 1 : 0];
  if (!run) return undefined;
  const iterate = k === undefined ? run.iterates.at(-1) : run.iterates.find((other) => other.k === Number(k));
  const given = ({ point }: Iterate): PointParts => originalParts(run, point);
  const value =
    {
      ...(k === undefined && runFacts(problem, run)),
      ...(iterate && iterateFacts(run, iterate)),
    }[name] ??
    (iterate && meaningFacts(problem, given(iterate), given(run.iterates.at(-1)!), hyperplane)[name]);
  return typeof value === 'number' || typeof value === 'string' ? value : undefined;
}

/** The facts of a scene's run and then its pins. `name@k`, with the letter k, is at the selected iterate. */
export function sceneFacts(scene: Scene, runs: readonly FinishedRun[]): FactSource {
  const problem = problemOf(scene);
  const selected = scene.k === null ? '' : `@${scene.k}`;
  return (reference) => lookUpFact(scene, problem, runs, reference.replace(/@k$/, selected));
}

/** `{{reference}}`, or `{{reference:digits}}`. */
export const PLACEHOLDER = /\{\{([\w.@]+)(?::(\d+))?\}\}/g;
