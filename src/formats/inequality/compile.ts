import { fromUpperTriangle } from '../../linalg/packing';
import { createShape } from '../../linalg/shape';
import { toSparse } from '../../linalg/sparse';
import { InputError, type Place } from '../../sdp/inputError';
import { checkBlockSizes, checkMagnitude } from '../../sdp/limits';
import type { Reading } from '../reading';
import {
  addAffine,
  type Affine,
  coefficient,
  CONSTANT,
  divideAffine,
  isConstant,
  substitute,
} from './affine';
import { type Constraint, parseModel } from './parse';
import { addValues } from './values';
import { writeAffine } from './write';

/** A typed problem becomes our dual: its inequalities are the blocks of Z(y), and its equalities fix variables. */
export function readInequality(text: string, name: string): Reading {
  const { sign, objective, constraints, names: allNames } = parseModel(text);
  const fixed = solveEqualities(constraints.filter(({ relation }) => relation === '='));
  const reduce = (entry: Affine, place: Place): Affine => {
    const reduced = substitute(entry, fixed);
    reduced.forEach((value) => checkMagnitude(value, place));
    return reduced;
  };

  const sizes: number[] = [];
  const entries: Affine[] = [];
  const warnings: string[] = [];
  for (const constraint of constraints.filter(({ relation }) => relation !== '=')) {
    const { place } = constraint;
    const rows = slackOf(constraint, true).map((row) => row.map((entry) => reduce(entry, place)));
    if (rows.length > 1) sizes.push(rows.length);
    else if (isConstant(rows[0][0]) && coefficient(rows[0][0], CONSTANT) >= 0) {
      // Kept, 0 ≥ 0 would leave the set without an interior.
      warnings.push(`The inequality on line ${place.line} always holds and was dropped.`);
      continue;
    } else sizes.push((sizes.at(-1) ?? 0) < 0 ? sizes.pop()! - 1 : -1);
    checkBlockSizes(sizes, place);
    rows.forEach((row, i) => entries.push(...row.slice(i)));
  }
  if (sizes.length === 0)
    throw new InputError('the problem needs at least one inequality in its variables.', constraints[0].place);

  const shape = createShape(sizes);
  const names = allNames.filter((variable) => !fixed.has(variable));
  const goal = reduce(objective, { line: 1 });
  const matrixOf = (variable: string, factor: number): Float64Array =>
    fromUpperTriangle(
      shape,
      entries.map((entry) => factor * coefficient(entry, variable) + 0),
    );
  const variables = allNames.map((variable) => {
    const value = reduce(new Map([[variable, 1]]), constraints[0].place);
    return {
      name: variable,
      constant: coefficient(value, CONSTANT),
      coefficients: names.map((free) => coefficient(value, free)),
    };
  });
  return {
    warnings,
    problem: {
      name,
      shape,
      C: matrixOf(CONSTANT, 1),
      A: names.map((variable) => toSparse(matrixOf(variable, -1))),
      b: Float64Array.from(names, (variable) => sign * coefficient(goal, variable) + 0),
      origin: { form: 'inequality', text, sign, constant: coefficient(goal, CONSTANT), names, variables },
    },
  };
}

/** The greater side minus the lesser, a scalar as a 1 × 1 matrix. */
function slackOf({ left, relation, right, place }: Constraint, mustBeSymmetric: boolean): Affine[][] {
  const slack = relation === '<=' ? addValues(right, -1, left, place) : addValues(left, -1, right, place);
  if (slack.kind !== 'matrix') return [[slack.affine]];
  for (const [i, row] of mustBeSymmetric ? slack.rows.entries() : []) {
    const j = row.findIndex(
      (entry, column) => column < i && addAffine(entry, -1, slack.rows[column][i]).size > 0,
    );
    if (j < 0) continue;
    const [lower, upper] = [row[j], slack.rows[j][i]].map((entry) => writeAffine(entry));
    const cause = `the matrix is not symmetric: entry (${i + 1}, ${j + 1}) is ${lower} but (${j + 1}, ${i + 1}) is ${upper}.`;
    throw new InputError(cause, slack.places[i][j]);
  }
  return slack.rows;
}

/** Gauss-Jordan elimination. On a tie it fixes the variable named later, so that the first ones stay as axes. */
function solveEqualities(equalities: Constraint[]): Map<string, Affine> {
  const fixed = new Map<string, Affine>();
  for (const equality of equalities) {
    for (const entry of slackOf(equality, false).flat()) {
      const noise = 1e-13 * Math.max(0, ...Array.from(entry.values(), Math.abs));
      const reduced = new Map(
        [...substitute(entry, fixed)].filter(([name, value]) =>
          entry.has(name) && entry.get(name) === value ? true : Math.abs(value) > noise,
        ),
      );
      if (reduced.size === 0) continue;
      if (isConstant(reduced))
        throw new InputError('this equality can never hold, given those before it.', equality.place);
      const [pivot, size] = [...reduced]
        .filter(([name]) => name !== CONSTANT)
        .reduce((best, term) => (Math.abs(term[1]) >= Math.abs(best[1]) ? term : best));
      reduced.delete(pivot);
      const solved = new Map([[pivot, divideAffine(reduced, -size)]]);
      for (const [name, value] of fixed) if (value.has(pivot)) fixed.set(name, substitute(value, solved));
      fixed.set(pivot, solved.get(pivot)!);
    }
  }
  return fixed;
}
