import { congruence, diagonalOf, transposed } from '../linalg/blockMatrix';
import { eigensystem } from '../linalg/spectrum';
import { plus, type Vector } from '../linalg/vector';
import { partsOf, type Point } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import type { Study } from '../solver/study';
import { formatNumber, plural } from '../text/numbers';
import { type PathSample, probePath } from './pathProbe';

export interface Finding {
  state: 'holds' | 'fails' | 'unknown';
  evidence: string;
}

/** Assumption 1.1, with part (iii) split in two. Those two are read off the end of the path: estimates. */
export interface Assumption {
  interior: Finding;
  surjective: Finding;
  strict: Finding;
  unique: Finding;
  /** The estimated ranks of the optimal X and Z. */
  ranks: { X: number; Z: number } | null;
}

const SPAN = 64;

export function* checkAssumption(study: Study): Generator<undefined, Assumption> {
  const { problem, original, path } = study;
  const dropped = original.A.length - problem.A.length;
  const unknown: Finding = { state: 'unknown', evidence: 'the path cannot be followed far enough to tell' };
  const basics: Assumption = {
    interior: path.exists
      ? { state: 'holds', evidence: 'a strictly feasible point was found on each side' }
      : {
          state: 'fails',
          evidence: path.certificate ? 'one side is infeasible' : 'no strictly feasible point was found',
        },
    surjective:
      dropped === 0
        ? { state: 'holds', evidence: 'the Aᵢ are linearly independent' }
        : { state: 'fails', evidence: `${plural(dropped, 'dependent constraint')} had to be dropped` },
    strict: unknown,
    unique: unknown,
    ranks: null,
  };
  for (let depth = 2 ** -33; depth < 1e-4 && path.exists; depth *= SPAN) {
    const deep = probePath(study, depth * path.naturalMu);
    yield;
    const shallow = deep && probePath(study, SPAN * depth * path.naturalMu);
    if (deep && shallow) return { ...basics, ...readEndOfPath(problem, deep, shallow) };
  }
  return basics;
}

/** The p in “falls like μᵖ”. */
function rate(deep: number, shallow: number): number {
  return Math.log(shallow / deep) / Math.log(SPAN);
}

function readEndOfPath(
  problem: Problem,
  deep: PathSample,
  shallow: PathSample,
): Pick<Assumption, 'strict' | 'unique' | 'ranks'> {
  const [near, far] = [deep, shallow].map(({ point }) => pairedEigenvalues(problem, point));
  // An eigenvalue that belongs to the optimum has stopped moving.
  const rank = (side: 'x' | 'z'): number => {
    const earlier = far[side].toSorted();
    return near[side].toSorted().filter((value, i) => value > 0 && rate(value, earlier[i]) < 0.15).length;
  };
  const ranks = { X: rank('x'), Z: rank('z') };
  const { order } = problem.shape;
  const isStrict = ranks.X + ranks.Z >= order;
  const fall = rate(deep.sigma.min, shallow.sigma.min);
  const trend =
    fall < 0.15
      ? `σ_min settles at ${formatNumber(deep.sigma.min, 2)}`
      : `σ_min falls like μ to the power ${fall.toFixed(1)}`;
  return {
    ranks,
    strict: {
      state: isStrict ? 'holds' : 'fails',
      evidence: `rank X + rank Z = ${ranks.X} + ${ranks.Z} ${isStrict ? '=' : '<'} ${order}`,
    },
    // Without strict complementarity σ_min falls whether or not the optimum is unique.
    unique: { state: fall < 0.15 ? 'holds' : isStrict ? 'fails' : 'unknown', evidence: trend },
  };
}

/** The diagonals of X and Z in the eigenbasis of X − Z: on the path, their eigenvalues with xᵢzᵢ = μ. */
function pairedEigenvalues(problem: Problem, s: Point): { x: Vector; z: Vector } {
  const { shape } = problem;
  const { X, Z } = partsOf(problem, s);
  const Q = transposed(shape, eigensystem(shape, plus(X, -1, Z)).rows);
  return { x: diagonalOf(shape, congruence(shape, X, Q)), z: diagonalOf(shape, congruence(shape, Z, Q)) };
}

export function assumptionWarnings({ strict, unique }: Assumption): string[] {
  const failed = [
    strict.state === 'fails' && 'Strict complementarity appears to fail',
    unique.state === 'fails' && 'The optimum appears not to be unique',
  ];
  return failed.flatMap((what) =>
    what ? `${what}, so σ_min falls with μ and Theorem 3.3 does not apply.` : [],
  );
}
