export type Fact = number | string;

/** Gives the fact that a reference names, if there is one. */
export type FactSource = (reference: string) => Fact | undefined;

function isEqual(left: Fact, right: Fact): boolean {
  return left === right || Math.abs(Number(left) - Number(right)) <= 1e-9 * Math.abs(Number(right));
}

const RELATIONS = new Map<string, (left: Fact, right: Fact) => boolean>([
  ['=', isEqual],
  ['≠', (left, right) => !isEqual(left, right)],
  ['<', (left, right) => Number(left) < Number(right)],
  ['>', (left, right) => Number(left) > Number(right)],
  ['~', (left, right) => Math.abs(Number(left) / Number(right) - 1) < 0.03],
]);

/**
 * The two sides of a comparison such as `merit@3 < 1e-6` or `status = optimal`. The left is a fact. The right is a
 * number, a fact or, beside a fact that is a word, a word.
 */
export function sidesOf(comparison: string, factOf: FactSource): [Fact | undefined, Fact | undefined] {
  const [leftTerm, , rightTerm = ''] = comparison.split(' ');
  const left = factOf(leftTerm);
  if (typeof left === 'string') return [left, factOf(rightTerm) ?? rightTerm];
  return [left, Number.isNaN(Number(rightTerm)) ? factOf(rightTerm) : Number(rightTerm)];
}

/** False where a fact is missing. `~` allows 3%. */
export function holds(comparison: string, factOf: FactSource): boolean {
  const [left, right] = sidesOf(comparison, factOf);
  const relation = RELATIONS.get(comparison.split(' ')[1]);
  return left !== undefined && right !== undefined && relation !== undefined && relation(left, right);
}
