import type { Token } from './tokens';

/**
 * An expression. What `text` and `args` hold, by kind:
 *
 * - number, name: the text.
 * - sum, product: the operands, with one of `operators` before each. Juxtaposition is the empty operator.
 * - chain: the sides of a ≤ b ≤ c, with `operators` between them.
 * - call: a function or operator, and its arguments.
 * - index: the name, and its indices. A range holds its two ends, or none for a bare colon.
 * - matrix: rows, which hold cells. A mirror is the cell `*`.
 * - series: `sum`, `max` or `min`; the body, then its loops.
 * - loop: a row of names, and the set that they run through. Among loops, a chain is a condition.
 * - extent: the entries whose array gives a loop its range, where none was stated.
 * - builtin: `I`, `i`, `pi`, the vector `ones` or the matrix of ones `J`.
 */
export interface Node {
  kind:
    | 'number'
    | 'name'
    | 'builtin'
    | 'sum'
    | 'product'
    | 'chain'
    | 'call'
    | 'index'
    | 'range'
    | 'matrix'
    | 'row'
    | 'mirror'
    | 'series'
    | 'loop'
    | 'extent';
  text: string;
  args: readonly Node[];
  place: Token;
  operators: readonly Token[];
}

export function node(
  kind: Node['kind'],
  text: string,
  place: Token,
  args: readonly Node[] = [],
  operators: readonly Token[] = [],
): Node {
  return { kind, text, args, place, operators };
}

export function juxtaposed(factors: readonly Node[]): Node {
  if (factors.length === 1) return factors[0];
  const operators = factors.map(({ place }) => ({ ...place, text: '' }));
  return node('product', '', factors[0].place, factors, operators);
}

/** `root` and all below it. */
export function nodesOf(root: Node, found: Node[] = []): Node[] {
  found.push(root);
  for (const arg of root.args) nodesOf(arg, found);
  return found;
}

export function isCall(tree: Node, ...names: string[]): boolean {
  return tree.kind === 'call' && names.includes(tree.text);
}

export function isZeroLiteral({ kind, text }: Node): boolean {
  return kind === 'number' && Number(text) === 0;
}

export const STRUCTURES = [
  'symmetric',
  'hermitian',
  'general',
  'diagonal',
  'toeplitz',
  'hankel',
  'skew',
] as const;

export type Trait =
  | (typeof STRUCTURES)[number]
  | 'real'
  | 'complex'
  | 'scalar'
  | 'vector'
  | 'matrix'
  /** Of ℝ^{m×n}: general, unless it must be semidefinite. */
  | 'rectangular'
  | 'semidefinite'
  | 'definite'
  | 'nonnegative'
  | 'sos';

export interface Goal {
  /** +1 to maximise, −1 to minimise. */
  sense: 1 | -1;
  objective: Node;
  /** Where the objective starts and ends in the text. */
  span: [number, number];
}

export interface Relation {
  kind: 'relation';
  /** A chain. */
  tree: Node;
  loops: readonly Node[];
  isEntrywise: boolean;
  /** Where it stands decides whether `name = …` defines the name. */
  section: 'data' | 'constraints';
}

/** `X symmetric 3x3`, `X ∈ S^3_+`, `p is SOS`, or just `find X`. */
export interface Membership {
  kind: 'membership';
  tree: Node;
  loops: readonly Node[];
  traits: ReadonlySet<Trait>;
  sizes: readonly Node[];
}

export type Statement = Relation | Membership;

export interface Parsed {
  goal: Goal | null;
  statements: readonly Statement[];
}

/** The objective, and every statement with its loops and sizes. */
export function treesOf({ goal, statements }: Parsed): Node[] {
  return [
    ...(goal ? [goal.objective] : []),
    ...statements.flatMap((statement) => [
      statement.tree,
      ...statement.loops,
      ...(statement.kind === 'membership' ? statement.sizes : []),
    ]),
  ];
}
