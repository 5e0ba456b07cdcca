import { InputError } from '../../sdp/inputError';
import { checkBlockCount, checkBlockSizes, checkMagnitude } from '../../sdp/limits';
import { entryName } from '../../text/names';
import { formatCount } from '../../text/numbers';
import { BUDGET, withBudget } from '../model/budget';
import { compile } from '../model/compile';
import { addQuadraticCone } from '../model/cones';
import { checkUnknownCount, Model } from '../model/model';
import { addInto, type Monomial, type Polynomial, UNIT } from '../model/polynomial';
import { fromDouble, type Real } from '../model/real';
import type { Reading } from '../reading';
import { type MatNumbers, type MatValue, readMatFile } from './matFile';

type Fields = ReadonlyMap<string, MatValue>;

const EXPECTED = 'SeDuMi’s form has A or At, b, c, and a structure K';
const OTHER_CONES = {
  scomplex: 'complex blocks',
  xcomplex: 'complex variables',
  ycomplex: 'complex constraints',
  e: 'exponential cones',
  ep: 'exponential cones',
  ed: 'exponential cones',
  p: 'power cones',
};

/** SeDuMi's form: minimise cᵀx with Ax = b, where x is free, linear, quadratic, rotated and semidefinite parts, in that order. */
export function readSedumi(bytes: Uint8Array, name: string): Reading {
  return compile(
    withBudget(BUDGET, () => modelOf(problemIn(readMatFile(bytes)))),
    name,
  );
}

function modelOf(data: Fields): Model {
  const model = new Model();
  model.preferredSide = 'primal';
  const x = readCones((data.get('K') as MatValue & { kind: 'structure' }).fields, model);
  const [b, c] = [numbersIn(data, 'b'), numbersIn(data, 'c', 'C')];
  const A = numbersIn(data, 'A', 'At');
  const m = b.rows * b.columns;
  checkUnknownCount(m);
  const fits = (rows: number, columns: number): boolean =>
    (rows === m && columns === x.length) || (m === 0 && A.rows * A.columns === 0);
  // As in SeDuMi the sizes decide, and only where they cannot does the name.
  const isTransposed = fits(A.columns, A.rows) && (!fits(A.rows, A.columns) || !data.has('A'));
  if (!isTransposed && !fits(A.rows, A.columns))
    throw new InputError(
      `A is ${A.rows} × ${A.columns}, but b has ${formatCount(m)} entries and K describes ${formatCount(x.length)} variables.`,
    );
  if (c.rows * c.columns > 1 && c.rows * c.columns !== x.length)
    throw new InputError(
      `c is ${c.rows} × ${c.columns}, but K describes ${formatCount(x.length)} variables.`,
    );

  const exact = (value: number): Real => fromDouble(checkMagnitude(value));
  const objective = new Map<Monomial, Real>();
  const residuals = Array.from({ length: m }, () => new Map<Monomial, Real>());
  // As in SeDuMi, a c of one number stands for that number throughout.
  c.forEach((value, i, j) =>
    (c.rows * c.columns === 1 ? x : [x[i + j * c.rows]]).forEach((entry) =>
      addInto(objective, exact(value), entry),
    ),
  );
  A.forEach((value, i, j) => addInto(residuals[isTransposed ? j : i], exact(value), x[isTransposed ? i : j]));
  b.forEach((value, i, j) => addInto(residuals[i + j * b.rows], exact(-value), UNIT));
  model.objective = objective;
  for (const residual of residuals) if (residual.size > 0) model.equalities.push({ residual });
  return model;
}

/** The file's variables, or the fields of the one structure that holds them. */
function problemIn(variables: Fields): Fields {
  const candidates = [
    variables,
    ...[...variables.values()].flatMap((value) => (value.kind === 'structure' ? [value.fields] : [])),
  ];
  const found = candidates.filter((fields) => fields.get('K')?.kind === 'structure');
  if (found[0] === variables || found.length === 1) return found[0];
  if (found.length > 1)
    throw new InputError('this MAT-file holds several problems. Save one of them by itself.');
  const advice =
    variables.has('At') || variables.has('C')
      ? ' Data in SDPT3’s form can be written as SDPA with its write_sdpa.'
      : '';
  throw new InputError(`this MAT-file has no structure K: ${EXPECTED}.${advice}`);
}

function numbersIn(fields: Fields, ...names: string[]): MatNumbers {
  const value = names.map((name) => fields.get(name)).find(Boolean);
  if (value?.kind !== 'numbers')
    throw new InputError(`this MAT-file has no matrix ${names.join(' or ')}: ${EXPECTED}.`);
  if (value.isComplex)
    throw new InputError(
      `${names[0]} is complex. Complex problems can be typed, but a MAT-file must be real.`,
    );
  return value;
}

/** The sizes in one field of K, without zeros. */
function sizesIn(K: Fields, field: string): number[] {
  const sizes: number[] = [];
  if (!K.has(field)) return sizes;
  numbersIn(K, field).forEach((size) => {
    if (!Number.isInteger(size) || size < 0)
      throw new InputError(`K.${field} should hold sizes, but it has ${size}.`);
    checkBlockCount(sizes.push(size));
  });
  return sizes;
}

/** Makes the unknowns and their cones, and gives x. A block's two triangles share their unknowns. */
function readCones(K: Fields, model: Model): Polynomial[] {
  for (const [field, what] of Object.entries(OTHER_CONES))
    if (K.get(field)?.kind === 'numbers' && numbersIn(K, field).rows > 0 && sizesIn(K, field).length > 0)
      throw new InputError(`K.${field} asks for ${what}. Only K.f, K.l, K.q, K.r and K.s can be read here.`);
  const x: Polynomial[] = [];
  const scalars = (count: number): Polynomial[] => {
    checkUnknownCount(count);
    for (let k = 0; k < count; k++) x.push(model.newUnknown(entryName('x', [x.length + 1])));
    return x.slice(x.length - count);
  };
  sizesIn(K, 'f').forEach(scalars);
  for (const entry of sizesIn(K, 'l').flatMap(scalars)) model.addCone([[entry]]);
  for (const size of sizesIn(K, 'q')) addQuadraticCone(model, scalars(size), false);
  for (const size of sizesIn(K, 'r')) {
    if (size < 2) throw new InputError('a rotated cone in K.r needs at least two members.');
    addQuadraticCone(model, scalars(size), true);
  }
  if (x.length > 0) model.outputs.push({ name: 'x', rows: x.map((entry) => [entry]) });
  const orders = sizesIn(K, 's');
  if (orders.length > 0) checkBlockSizes(orders);
  const blocks = orders.map((order, k) => {
    const name = orders.length > 1 ? `X${k + 1}` : 'X';
    const rows = model.newSymmetric(name, order);
    model.addCone(rows);
    model.outputs.push({ name, rows });
    return rows;
  });
  return [...x, ...blocks.flat(2)];
}
