import * as v from 'valibot';
import { LIMITS } from '../sdp/limits';
import type { Linear, ModelOrigin, Origin, OwnVariable, Problem } from '../sdp/problem';

const entrySchema = v.pipe(
  v.number('should be a number'),
  v.check(
    (value) => Math.abs(value) <= LIMITS.magnitude,
    `is above the limit of ${LIMITS.magnitude} in size`,
  ),
);

export const listSchema = v.array(entrySchema, 'should be a list of numbers');

export const fractionsSchema = v.optional(
  v.array(
    v.pipe(v.string(), v.regex(/^[1-9]\d{0,99}\/[1-9]\d{0,99}$/, 'should be a fraction such as "1/3"')),
  ),
);

const countSchema = v.pipe(v.number(), v.integer(), v.minValue(0));
const objectiveEntries = {
  text: v.string(),
  sign: v.picklist([1, -1]),
  constant: entrySchema,
  names: v.array(v.string()),
};

/** Version 1's typed problem: the dual side, in real scalars. */
const inequalitySchema = v.object({
  form: v.literal('inequality'),
  ...objectiveEntries,
  variables: v.array(v.object({ name: v.string(), constant: entrySchema, coefficients: listSchema })),
});

const modelSchema = v.object({
  form: v.literal('model'),
  ...objectiveEntries,
  side: v.picklist(['primal', 'dual']),
  logarithm: v.optional(v.object({ factor: entrySchema, offset: entrySchema })),
  variables: v.array(
    v.object({
      name: v.string(),
      rows: countSchema,
      columns: countSchema,
      entries: v.union([v.array(listSchema), v.object({ offset: countSchema })]),
      imaginary: v.optional(v.array(listSchema)),
      monomials: v.optional(v.array(v.string())),
    }),
  ),
  strictRows: v.array(countSchema),
});

type Inequality = v.InferOutput<typeof inequalitySchema>;
export type StoredOrigin = Origin | Inequality;

export const originSchema: v.GenericSchema<StoredOrigin> = v.variant(
  'form',
  [
    v.object({ form: v.literal('standard'), side: v.optional(v.literal('dual')) }),
    v.object({ form: v.literal('sdpa') }),
    inequalitySchema,
    modelSchema,
  ],
  'should be "standard", "sdpa", "inequality" or "model"',
);

export function fromStored(origin: StoredOrigin): Origin {
  if (origin.form !== 'inequality') return origin;
  const variables = origin.variables.map(({ name, constant, coefficients }) => ({
    name,
    rows: 1,
    columns: 1,
    entries: [[constant, ...coefficients.flatMap((value, i) => (value === 0 ? [] : [i, value]))]],
  }));
  return { ...origin, form: 'model', side: 'dual', variables, strictRows: [] };
}

/** What version 1 can hold is written as it wrote it, so that a copy of the page from last term still opens it. */
export function toStored(origin: Origin): StoredOrigin {
  if (origin.form !== 'model' || origin.side !== 'dual' || origin.logarithm || origin.strictRows.length > 0)
    return origin;
  const { text, sign, constant, names } = origin;
  const variables: Inequality['variables'] = [];
  for (const { name, entries, imaginary, monomials } of origin.variables) {
    if ('offset' in entries || entries.length > 1 || imaginary || monomials) return origin;
    const [linear] = entries;
    const coefficients = names.map(() => 0);
    for (let at = 1; at < linear.length; at += 2) coefficients[linear[at]] = linear[at + 1];
    variables.push({ name, constant: linear[0], coefficients });
  }
  return { form: 'inequality', text, sign, constant, names: [...names], variables };
}

/** Whether the origin refers only to constraints, rows and entries that the problem has. */
export function originFits({ origin, shape, A }: Problem): boolean {
  if (origin.form !== 'model') return true;
  const length = origin.side === 'dual' ? A.length : shape.length;
  return (
    (origin.side === 'primal' || origin.names.length === A.length) &&
    origin.strictRows.every((row) => row < shape.order) &&
    entryCount(origin) <= LIMITS.linkBytes &&
    origin.variables.every((variable) => variableFits(variable, length))
  );
}

function entryCount({ variables }: ModelOrigin): number {
  return variables.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
}

function variableFits(
  { rows, columns, entries, imaginary, monomials }: OwnVariable,
  length: number,
): boolean {
  const count = rows * columns;
  const isInRange = (linear: Linear): boolean =>
    linear.length % 2 === 1 &&
    linear.every((value, at) => at % 2 === 0 || (Number.isInteger(value) && value >= 0 && value < length));
  const fits = (list: readonly Linear[]): boolean => list.length === count && list.every(isInRange);
  return (
    count > 0 &&
    ('offset' in entries ? entries.offset + count <= length : fits(entries)) &&
    (!imaginary || fits(imaginary)) &&
    (!monomials ||
      (monomials.length === rows && (columns === 1 || (columns === rows && rows <= LIMITS.denseBlock))))
  );
}
