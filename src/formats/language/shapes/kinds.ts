import { InputError } from '../../../sdp/inputError';
import { looksLikeMatrix } from '../names/spelling';
import type { Trait } from '../syntax/tree';
import { isMatrix, isScalar } from './shape';
import type { Sighting } from './walker';

/** Adds to `traits` what was left unsaid of a matrix, and tells of anything that its author may not expect. */
export function settleKind(
  name: string,
  { shape, isTransposed, order }: Sighting,
  traits: Set<Trait>,

  hasComplexData: boolean,
): string[] {
  const notes: string[] = [];
  const has = (...list: Trait[]): boolean => list.some((trait) => traits.has(trait));
  const wasComplex = has('complex');
  if (hasComplexData && !has('real', 'symmetric', 'complex', 'hermitian', 'skew')) {
    traits.add('complex');
    notes.push(`${name} is taken to be complex, as the data is. Declare it “${name} real” if it is not.`);
  }
  if (shape.rows.size !== shape.columns.size || has('symmetric', 'hermitian', 'skew', 'general'))
    return notes;
  const isSaidGeneral = wasComplex || has('rectangular');
  const isInCone =
    has('semidefinite', 'definite') || (isSaidGeneral ? order === 'semidefinite' : order !== undefined);
  if (isInCone || !(isSaidGeneral || isTransposed) || has('diagonal', 'hankel'))
    traits.add(has('complex') && (isInCone || !wasComplex) ? 'hermitian' : 'symmetric');
  else if (!isSaidGeneral)
    notes.push(
      `${name} is transposed, so it is not taken to be symmetric. Declare it “${name} symmetric” if it is.`,
    );
  return notes;
}

/** What to ask of a variable whose size cannot be told, or whose name may be a product. */
export function doubtAbout(
  name: string,
  { shape, first, traits }: Sighting,
  sightings: ReadonlyMap<string, Sighting>,
): InputError | null {
  const stem = /^(.*\D)1$/.exec(name)?.[1] ?? '';
  if (sightings.has(stem) && isMatrix(sightings.get(stem)!.shape) && isScalar(shape) && !traits)
    return new InputError(
      `${name} could be a variable, or ${stem} times the vector of ones. Write ${stem} ones(n, 1), or declare “${name} scalar”.`,
      first.place,
    );
  if (shape.rows.size !== null && shape.columns.size !== null) return null;
  const kind = !isMatrix(shape) ? 'vector 3' : looksLikeMatrix(name) ? 'symmetric 3x3' : 'general 2x3';
  return new InputError(
    `the size of ${name} cannot be told from its use. If it is data, give its value before the goal; if it is a variable, declare it, as in “${name} ${kind}”.`,
    first.place,
  );
}
