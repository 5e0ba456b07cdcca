/** The name of an entry: x3, X12, or X1_12 where digits alone would be ambiguous. */
export function entryName(stem: string, indices: readonly number[]): string {
  const joint = indices.every((index) => index < 10) ? '' : '_';
  return stem + (/\d$/.test(stem) ? '_' : '') + indices.join(joint);
}

/** The name of entry (i, j), counted from 0, of a scalar, vector or matrix. */
export function nameInArray(name: string, [rows, columns]: readonly number[], i: number, j: number): string {
  return rows * columns === 1
    ? name
    : entryName(name, rows > 1 && columns > 1 ? [i + 1, j + 1] : [i + j + 1]);
}

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';

/** Greek letters by their names in TeX. */
export const GREEK: ReadonlyMap<string, string> = new Map(
  GREEK_NAMES.split(' ').flatMap((name, i): [string, string][] => [
    [name, String.fromCharCode(0x3b1 + i)],
    [name[0].toUpperCase() + name.slice(1), String.fromCharCode(0x3b1 + i).toUpperCase()],
  ]),
);

/** A name for `Rich` text and axes, with its digits lowered: X12 is X_{12}, and ReZ1_12 is Re Z_{1,12}. */
export function nameLabel(name: string): string {
  const [, part, stem, index] = /^(Re|Im)?(\p{L}+)_?(\d+(?:_\d+)?)?$/u.exec(name) ?? [];
  if (!stem || (part && !index)) return name;
  return `${part ? `${part} ` : ''}${GREEK.get(stem) ?? stem}${index ? `_{${index.replace('_', ',')}}` : ''}`;
}
