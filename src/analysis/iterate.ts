import type { Setup } from '../answer/inquiry';
import { eigenvalues } from '../linalg/spectrum';
import { distance, norm, smallest, type Vector } from '../linalg/vector';
import { givenObjectives } from '../reduce/chain';
import { eigenvalueNoise, partsOf, type Point } from '../sdp/point';
import { residual, residualParts, roundingLevel } from '../sdp/residual';
import type { Workings } from '../solver/rules/rule';
import type { Study } from '../solver/study';
import { centralityOf } from './neighbourhoods';
import { probePath } from './pathProbe';
import { pictureOfStep, type StepPicture } from './stepPicture';

/** Where an iterate stands in its run. */
export interface Provenance extends Workings {
  k: number;
  mu: number;
  point: Point;
  /** The iterate before it, which a thinned trace may not hold. Null at k = 0. */
  before: { mu: number; point: Point } | null;
  /** ‖F_μₖ(sₖ₋₁)‖. */
  meritBefore: number | null;
  /** (3.12); null at k = 0. A merit at rounding level cannot halve, and counts as having done so. */
  halved: boolean | null;
  /** The right side of (3.23), and whether every step so far halved, which is its hypothesis. */
  envelope: number | null;
  envelopeHolds: boolean;
  /** Linear systems solved for it alone, rejected trials not counted. */
  solves: number;
}

/** The figures that cost next to nothing beside a step. */
export interface Iterate extends Provenance {
  merit: number;
  meritParts: { dual: number; primal: number; complementarity: number };
  roundingLevel: number;
  /** Block by block; X descending and Z ascending within a dense block, so that complementary ones pair up. */
  eigenvaluesX: Vector;
  eigenvaluesZ: Vector;
  lambdaMinX: number;
  lambdaMinZ: number;
  /** Whether an eigenvalue is negative by more than rounding. */
  isOutside: boolean;
  /** ⟨C,X⟩ and bᵀy of the problem as it was given. */
  primalObjective: number;
  dualObjective: number;
}

/** The figures that need the true path or singular values. Each is null where it cannot be had. */
export interface Diagnostics {
  k: number;
  pathPoint: Point | null;
  distance: number | null;
  /** Below this, the distance is rounding noise. */
  distanceNoise: number | null;
  sigmaMinPath: number | null;
  sigmaMaxPath: number | null;
  sigmaMin: number | null;
  sigmaMax: number | null;
  step: StepPicture | null;
  /** The eigenvalues of ZX/μ, ascending, at the iterate's own μ = ⟨X,Z⟩/n. */
  centrality: Vector | null;
}

/** The iterate after k, which holds the workings of the step that leaves k. A thinned trace may lack it. */
export function stepFrom(iterates: readonly Iterate[], k: number): Iterate | undefined {
  return iterates.find((iterate) => iterate.k === k + 1);
}

export function describeIterate({ chain, study: { problem } }: Setup, provenance: Provenance): Iterate {
  const { point, mu } = provenance;
  const { X, Z } = partsOf(problem, point);
  const F = residual(problem, point, mu);
  const { dual, primal, complementarity } = residualParts(problem, F);
  const [eigenvaluesX, eigenvaluesZ] = [X, Z].map((matrix) => eigenvalues(problem.shape, matrix).slice());
  for (const { firstRow, size, isDiagonal } of problem.shape.blocks) {
    if (!isDiagonal)
      eigenvaluesX.set(eigenvaluesX.subarray(firstRow, firstRow + size).toReversed(), firstRow);
  }
  const [lambdaMinX, lambdaMinZ] = [eigenvaluesX, eigenvaluesZ].map(smallest);
  const value = givenObjectives(chain, problem, point);
  return {
    ...provenance,
    merit: norm(F),
    meritParts: { dual: norm(dual), primal: norm(primal), complementarity: norm(complementarity) },
    roundingLevel: roundingLevel(problem, point),
    eigenvaluesX,
    eigenvaluesZ,
    lambdaMinX,
    lambdaMinZ,
    isOutside: lambdaMinX < -eigenvalueNoise(X) || lambdaMinZ < -eigenvalueNoise(Z),
    primalObjective: value.primal,
    dualObjective: value.dual,
  };
}

export function diagnose(study: Study, { k, mu, point, before }: Provenance): Diagnostics {
  const sample = probePath(study, mu);
  const gap = sample && distance(point, sample.point);
  // By Lemma 2.4 no singular value moves by more than the distance, so this close the path's are the iterate's.
  const sigma =
    sample && gap! <= 1e-7 * sample.sigma.min ? sample.sigma : study.linearSolver.singularRange(point);
  const departure = sample && before && probePath(study, before.mu);
  return {
    k,
    step:
      departure &&
      pictureOfStep({ target: sample.point, departure: departure.point, before: before.point, after: point }),
    centrality: centralityOf(study.problem, point),
    pathPoint: sample?.point ?? null,
    distance: gap,
    distanceNoise: sample?.noise ?? null,
    sigmaMinPath: sample?.sigma.min ?? null,
    sigmaMaxPath: sample?.sigma.max ?? null,
    sigmaMin: sigma?.min ?? null,
    sigmaMax: sigma?.max ?? null,
  };
}
