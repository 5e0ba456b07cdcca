import type { Setup } from '../answer/inquiry';
import { congruence, diagonalOf, transposed } from '../linalg/blockMatrix';
import { eigensystem } from '../linalg/spectrum';
import { plus, type Vector } from '../linalg/vector';
import { partsOf, type Point } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { shared, type Work } from '../solver/work';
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

const findings = new WeakMap<Setup, () => Work<Assumption>>();

/** Parts (i) and (ii) are about the problem as it was given, and the rest about the one that is run. */
export function checkAssumption(setup: Setup): Work<Assumption> {
  if (!findings.has(setup))
    findings.set(
      setup,
      shared(() => examine(setup)),
    );
  return findings.get(setup)!();
}

/** Whether the problem that is run is not seen to break what Theorem 3.3 needs. */
export function theoremApplies({ strict, unique }: Assumption): boolean {
  return strict.state !== 'fails' && unique.state !== 'fails';
}

function* interiorOf({ chain, study, answer }: Setup): Work<Finding> {
  const { type } = yield* answer();
  if (type === 'infeasible') return { state: 'fails', evidence: 'one side is infeasible' };
  if (chain.some(({ kind }) => kind !== 'dependent' && kind !== 'balance'))
    return { state: 'fails', evidence: 'the problem had to be reduced to one that has an interior' };
  return study.path.exists && type === 'value'
    ? { state: 'holds', evidence: 'a strictly feasible point was proved on each side' }
    : {
        state: type === 'value' ? 'fails' : 'unknown',
        evidence: 'no strictly feasible point could be proved',
      };
}

function* examine(setup: Setup): Work<Assumption> {
  const { study, chain } = setup;
  const { problem, path } = study;
  const dropped = chain[0]?.kind === 'dependent' ? chain[0].from.A.length - chain[0].to.A.length : 0;
  const unknown: Finding = { state: 'unknown', evidence: 'the path cannot be followed far enough to tell' };
  const basics: Assumption = {
    interior: yield* interiorOf(setup),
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
