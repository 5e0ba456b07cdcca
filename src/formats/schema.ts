import * as v from 'valibot';
import { LIMITS } from '../sdp/limits';
import type { Origin } from '../sdp/problem';

const entrySchema = v.pipe(
  v.number('should be a number'),
  v.check(
    (value) => Math.abs(value) <= LIMITS.magnitude,
    `is above the limit of ${LIMITS.magnitude} in size`,
  ),
);

export const listSchema = v.array(entrySchema, 'should be a list of numbers');

export const originSchema: v.GenericSchema<Origin> = v.variant(
  'form',
  [
    v.object({ form: v.literal('standard') }),
    v.object({ form: v.literal('sdpa') }),
    v.object({
      form: v.literal('inequality'),
      text: v.string(),
      sign: v.picklist([1, -1]),
      constant: entrySchema,
      names: v.array(v.string()),
      variables: v.array(v.object({ name: v.string(), constant: entrySchema, coefficients: listSchema })),
    }),
  ],
  'should be "standard", "sdpa" or "inequality"',
);

export function fitsConstraints(origin: Origin, m: number): boolean {
  if (origin.form !== 'inequality') return true;
  return origin.names.length === m && origin.variables.every(({ coefficients }) => coefficients.length === m);
}
