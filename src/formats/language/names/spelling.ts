import { entryName } from '../../../text/names';
import { isCall, type Node, nodesOf } from '../syntax/tree';

/** A name that ends in digits, such as x3, X12 or X1_12. */
export interface Numbered {
  stem: string;
  digits: string;
}

export function numbered(name: string): Numbered | null {
  const match = /^(\p{L}+)_?(\d+(?:_\d+)?)$/u.exec(name);
  return match && { stem: match[1], digits: match[2] };
}

/** The row and column that digits stand for in a matrix, if they can only be read one way. */
export function pairOf(digits: string): number[] | null {
  return digits.includes('_') || digits.length === 2
    ? digits.split(digits.includes('_') ? '_' : '').map(Number)
    : null;
}

/** x_1 is x1, and X_1_2 is X12. */
export function canonical(name: string): string {
  const parts = numbered(name);
  if (!parts) return name;
  return parts.digits.includes('_')
    ? entryName(parts.stem, pairOf(parts.digits)!)
    : parts.stem + parts.digits;
}

/** By the usual convention: capitals, and the letters of density matrices. */
export function looksLikeMatrix(name: string): boolean {
  return /^(\p{Lu}|[ρσ]|rho|sigma)/u.test(name);
}

/** The name before the bracket of f(…), which the parser cannot tell from an entry or a product. */
export function appliedName({ kind, text }: Node): string | null {
  return kind === 'call' && text.endsWith('()') ? text.slice(0, -2) : null;
}

/** The names that stand alone in `trees`. */
export function namesIn(trees: readonly Node[]): Set<string> {
  return new Set(
    trees.flatMap((tree) => nodesOf(tree).flatMap(({ kind, text }) => (kind === 'name' ? text : []))),
  );
}

/** Whether it plainly involves a vector or matrix, given names that do. */
export function involvesArray(tree: Node, arrays: ReadonlySet<string>): boolean {
  return nodesOf(tree).some(
    (part) =>
      (part.kind === 'name' && arrays.has(part.text)) ||
      (part.kind === 'matrix' && (part.args.length > 1 || part.args[0].args.length > 1)) ||
      isCall(part, 'ones', 'zeros', 'eye', 'diag', 'blkdiag', 'kron', '⊗', 'ket'),
  );
}
