import { InputError } from '../../sdp/inputError';
import { LIMITS } from '../../sdp/limits';
import type { OwnVariable } from '../../sdp/problem';
import { formatCount } from '../../text/numbers';
import type { Reading } from '../reading';
import { BUDGET, withBudget } from './budget';
import { dualForm } from './dualForm';
import { Elimination } from './elimination';
import { type Form, type Layout, layOut, Rounding } from './layout';
import type { Cone, Equality, Model, Output } from './model';
import {
  coefficientOf,
  constant,
  CONSTANT,
  imaginaryPart,
  isNumber,
  isReal,
  realPart,
  UNIT,
} from './polynomial';
import { primalForm } from './primalForm';
import { MINUS_ONE, signOf } from './real';

/** A set of this dimension or less is drawn whole, with the author's variables for axes. */
const DRAWN_WHOLE = 3;
const NEVER: Cone = { rows: [[constant(MINUS_ONE)]], isStrict: false };
const ALWAYS: Cone = { rows: [[UNIT]], isStrict: false };

/** A model in standard form, with the map back to its author's terms. */
export function compile(model: Model, name: string, text = ''): Reading {
  return withBudget(5 * BUDGET, () => {
    const { layout, form, rounding } = asItStands(model) ?? bySize(model);
    const { C, A, b, side, sign, constant, names } = form;
    const { shape, strictRows } = layout;
    const { logarithm } = model;
    const variables = model.outputs.map((output) => ownVariable(output, form));
    return {
      warnings: [...model.warnings],
      problem: {
        name,
        shape,
        C,
        A,
        b,
        origin: {
          form: 'model',
          text,
          side,
          sign,
          constant,
          names,
          variables,
          strictRows,
          ...(logarithm && { logarithm }),
        },
        ...(rounding.fractions.size > 0 && { fractions: [...rounding.fractions] }),
      },
    };
  });
}

interface Choice {
  layout: Layout;
  form: Form;
  rounding: Rounding;
}

function primalSize({ unknowns }: Model, { shape }: Layout, equalities: readonly Equality[]): number {
  return shape.dimension + equalities.length - unknowns.size;
}

function asPrimal(model: Model, layout: Layout, equalities: readonly Equality[]): Choice | null {
  if (primalSize(model, layout, equalities) > LIMITS.constraints) return null;
  const rounding = new Rounding();
  const form = primalForm(model, layout, equalities, rounding);
  return form && form.A.length <= LIMITS.constraints ? { layout, form, rounding } : null;
}

/** A file in primal form keeps its constraints, dependent ones included. So do equalities too dense to solve quickly. */
function asItStands(model: Model): Choice | null {
  const { equalities, preferredSide, cones } = model;
  const work = equalities.length * equalities.reduce((sum, { residual }) => sum + residual.size, 0);
  const wantsPrimal = preferredSide ? preferredSide === 'primal' : work > BUDGET / 10;
  const order = cones.reduce((sum, { rows }) => sum + rows.length, 0);
  return wantsPrimal && order > 0 && order <= LIMITS.order
    ? asPrimal(model, layOut(cones), equalities)
    : null;
}

function bySize(model: Model): Choice {
  const { solved, independent, isConsistent } = solveEqualities(model);
  const cones = [...withoutTruisms(model, solved), ...(isConsistent ? [] : [NEVER])];
  const layout = layOut(cones.length > 0 ? cones : [ALWAYS]);
  const dual = model.unknowns.size - solved.fixed.size;
  const primal = primalSize(model, layout, independent);
  const wantsDual = model.preferredSide === 'dual' || dual <= Math.max(primal, DRAWN_WHOLE);
  const choice = wantsDual && dual <= LIMITS.constraints ? null : asPrimal(model, layout, independent);
  if (choice) return choice;
  if (dual > LIMITS.constraints) {
    const others =
      primal > LIMITS.constraints ? `, or in primal form ${formatCount(primal)} constraints` : '';
    throw new InputError(
      `the problem has ${formatCount(dual)} free variables${others}, above the limit of ${LIMITS.constraints}.`,
      cones.at(-1)?.place,
    );
  }
  const rounding = new Rounding();
  return { layout, form: dualForm(model, layout, solved, rounding), rounding };
}

function solveEqualities(model: Model): {
  solved: Elimination;
  independent: Equality[];
  isConsistent: boolean;
} {
  const solved = new Elimination((symbol) => (model.unknowns.get(symbol)!.isHelper ? 2 : 1));
  const independent: Equality[] = [];
  let contradiction: Equality | undefined;
  for (const equality of model.equalities) {
    const left = solved.impose(equality.residual);
    if (!left) independent.push(equality);
    else if (left.size > 0) contradiction ??= equality;
  }
  if (contradiction) {
    const { place, failure } = contradiction;
    model.warnings.add(
      failure ?? `An equality${place ? ` on line ${place.line}` : ''} can never hold, given those before it.`,
    );
  }
  return { solved, independent, isConsistent: !contradiction };
}

/** The cones, less the inequalities that always hold: kept, 0 ≥ 0 would leave the set without an interior. */
function withoutTruisms({ cones, warnings }: Model, solved: Elimination): Cone[] {
  const kept = cones.flatMap((cone) => {
    const slack = cone.rows.length === 1 && solved.reduce(cone.rows[0][0]);
    const sign = slack && isNumber(slack) ? signOf(coefficientOf(slack, CONSTANT)) : -1;
    return sign < 0 ? cone : sign === 0 && cone.isStrict ? { ...NEVER, place: cone.place } : [];
  });
  const living = new Set(kept.map(({ place }) => place));
  for (const { place } of cones)
    if (place && !living.has(place))
      warnings.add(`The inequality on line ${place.line} always holds and was dropped.`);
  return kept;
}

function ownVariable({ name, rows, monomials }: Output, form: Form): OwnVariable {
  const size = { name, rows: rows.length, columns: rows[0].length, ...(monomials && { monomials }) };
  const entries = rows.flat().map((entry) => form.linear(realPart(entry)));
  if (!rows.flat().every(isReal))
    return { ...size, entries, imaginary: rows.flat().map((entry) => form.linear(imaginaryPart(entry))) };
  const n = rows.length;
  const offset = entries[0][1];
  const isBlock =
    form.side === 'primal' &&
    n > 1 &&
    n === size.columns &&
    entries.every((linear, at) => {
      const [i, j] = [Math.floor(at / n), at % n];
      return linear.join() === [0, offset + Math.min(i, j) * n + Math.max(i, j), 1].join();
    });
  return { ...size, entries: isBlock ? { offset } : entries };
}
