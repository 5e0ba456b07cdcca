import type { Block } from '../linalg/shape';
import type { PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { hasTwoByTwoVariable } from './candidate';
import { leastEigenvalue, type Matrix2, type Pair, times } from './plane';
import {
  type Equation,
  exactFit,
  namesOfSize,
  type Sample,
  samplesOf,
  symmetricNames,
  valuesAt,
} from './samples';

/** AᵀP + PA ⪯ −Q for a 2 × 2 variable P, and for one A or several. */
export interface Lyapunov {
  kind: 'lyapunov';
  name: string;
  systems: Matrix2[];
}

/** The A for which the block is −(AᵀP + PA) − Q, less multiples of I by scalar variables. */
function systemOf(samples: readonly Sample[], name: string, block: Block): Matrix2 | null {
  const scalars = namesOfSize(samples, 1);
  const fit = exactFit(
    samples.flatMap(({ values, entry }): Equation[] => {
      const [[p, q], [, r]] = values.get(name)!;
      const margins = scalars.map((scalar) => values.get(scalar)![0][0]);
      return [
        [[2 * p, 0, 2 * q, 0, 1, 0, 0, ...margins], -entry(block, 0, 0)],
        [[q, p, r, q, 0, 1, 0, ...margins.map(() => 0)], -entry(block, 0, 1)],
        [[0, 2 * q, 0, 2 * r, 0, 0, 1, ...margins], -entry(block, 1, 1)],
      ];
    }),
  );
  if (!fit) return null;
  const [a, b, c, d, q11, q12, q22] = fit;
  // With a multiple of I for A, the block only bounds P.
  const isBound = b === 0 && c === 0 && a === d;
  const isDecrease = q11 >= 0 && q22 >= 0 && q12 ** 2 <= q11 * q22 * (1 + 1e-8);
  return isDecrease && !isBound
    ? [
        [a, b],
        [c, d],
      ]
    : null;
}

export function recogniseLyapunov(problem: Problem): Lyapunov | null {
  const blocks = problem.shape.blocks.filter(({ size, isDiagonal }) => size === 2 && !isDiagonal);
  if (blocks.length === 0 || !hasTwoByTwoVariable(problem)) return null;
  const samples = samplesOf(problem);
  for (const name of symmetricNames(samples)) {
    const systems = blocks.map((block) => systemOf(samples, name, block)).filter((system) => system !== null);
    if (systems.length > 0) return { kind: 'lyapunov', name, systems };
  }
  return null;
}

export interface Energy {
  P: Matrix2;
  /** Whether its level sets are ellipses. */
  isDefinite: boolean;
  /** Whether xᵀPx falls along every flow, everywhere but at 0. */
  isFalling: boolean;
}

export function energyAt(problem: Problem, { name, systems }: Lyapunov, parts: PointParts): Energy {
  const P = valuesAt(problem, parts).get(name)!;
  const isFalling = systems.every(([[a, b], [c, d]]) => {
    const [[p, q], [r, s]] = [times(P, [a, c]), times(P, [b, d])];
    return (
      leastEigenvalue([
        [-2 * p, -q - r],
        [-q - r, -2 * s],
      ]) > 0
    );
  });
  return { P, isDefinite: leastEigenvalue(P) > 0, isFalling };
}

/** exp(tA) x, by its series: for a t that moves x by a small share of its length. */
export function flowStep(A: Matrix2, x: Pair, t: number): Pair {
  let result = x;
  for (let order = 6; order > 0; order--) {
    const [u, v] = times(A, result);
    result = [x[0] + (t * u) / order, x[1] + (t * v) / order];
  }
  return result;
}
