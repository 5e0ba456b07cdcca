import type { Budget } from '../exact/budget';
import { entryOf } from '../exact/vector';
import { toSparse } from '../linalg/sparse';
import type { Problem } from '../sdp/problem';
import type { Work } from '../solver/work';
import { plural } from '../text/numbers';
import { exactOf } from './exactProblem';
import { coordinateBasis, rowsOutside } from './faces/face';
import { restrict } from './faces/restrict';
import { type Infeasibility, isInfeasibility, type Reduction } from './reduction';

/** One scalar inequality: its row, and the coefficients that it has in each Aᵢ and then in C. */
interface Inequality {
  row: number;
  terms: { matrix: number; value: number }[];
}

/** Modelling tools save an equality as two inequalities, which leaves no interior. This solves it as an equality. */
export function* joinOppositePairs(problem: Problem, budget: Budget): Work<Reduction | Infeasibility | null> {
  const groups = groupsWithBothSigns(scalarInequalities(problem), ({ terms }) =>
    terms.map(({ matrix, value }) => `${matrix}:${(value / terms[0].value).toPrecision(12)}`),
  ).flatMap((alike) =>
    groupsWithBothSigns(alike, ({ row, terms }) => {
      const { A, C, shape } = exactOf(problem);
      const values = terms.map(({ matrix }) => entryOf(A[matrix] ?? C, shape.diagonal[row]));
      return values.map((value) => value.div(values[0]).toFraction());
    }),
  );
  if (groups.length === 0) return null;
  // With these weights, each group sums to zero.
  const weighted = groups
    .flatMap((group) =>
      group.map(({ row, terms: [{ value }] }) => {
        const opposed = group.filter(({ terms }) => terms[0].value > 0 !== value > 0).length;
        return { row, weight: opposed * Math.abs(group[0].terms[0].value / value) };
      }),
    )
    .toSorted((a, b) => a.row - b.row);
  const V = coordinateBasis(
    rowsOutside(
      problem.shape,
      weighted.map(({ row }) => row),
    ),
  );
  const core = Float64Array.from(weighted, ({ weight }) => weight);
  const restriction = yield* restrict(problem, 'dual', { V, core, y: null, doubt: 0 }, budget);
  if (!restriction || isInfeasibility(restriction)) return restriction;
  const fixed = plural(problem.A.length - restriction.to.A.length, 'variable');
  const sentence =
    groups.length === 1
      ? `Two opposite inequalities make an equality, which fixes ${fixed}.`
      : `${groups.length} pairs of opposite inequalities make equalities, which fix ${fixed}.`;
  return { ...restriction, kind: 'opposite-pairs', sentence };
}

function scalarInequalities({ shape, A, C }: Problem): Inequality[] {
  const byIndex = new Map<number, Inequality>();
  for (const { isDiagonal, size, offset, firstRow } of shape.blocks)
    for (let i = 0; isDiagonal && i < size; i++) byIndex.set(offset + i, { row: firstRow + i, terms: [] });
  if (byIndex.size === 0) return [];
  [...A, toSparse(C)].forEach(({ indices, values }, matrix) =>
    indices.forEach((index, at) => byIndex.get(index)?.terms.push({ matrix, value: values[at] })),
  );
  return [...byIndex.values()].filter(({ terms }) => terms.length > 0);
}

function groupsWithBothSigns(
  inequalities: Inequality[],
  keyOf: (inequality: Inequality) => string[],
): Inequality[][] {
  const groups = new Map<string, Inequality[]>();
  for (const inequality of inequalities) {
    const key = keyOf(inequality).join();
    groups.set(key, [...(groups.get(key) ?? []), inequality]);
  }
  return [...groups.values()].filter(
    (group) => new Set(group.map(({ terms }) => terms[0].value > 0)).size === 2,
  );
}
