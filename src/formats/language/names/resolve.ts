import { InputError } from '../../../sdp/inputError';
import { GREEK } from '../../../text/names';
import { quote } from '../../../text/numbers';
import { partNumber } from '../syntax/atoms';
import { negated } from '../syntax/expressions';
import { isCall, juxtaposed, type Node, node, nodesOf } from '../syntax/tree';
import type { Definition } from './definitions';
import { impliedLoops, withExtents } from './ranges';
import { appliedName, involvesArray, namesIn } from './spelling';

/** What the whole text says about names. */
export interface Glossary {
  definitions: ReadonlyMap<string, Definition>;
  /** Names that stand alone somewhere. */
  names: ReadonlySet<string>;
  /** Names such as `i` and `pi` that have their usual meaning here, and the builtin that each is. */
  builtins: ReadonlyMap<string, string>;
}

type Bound = ReadonlySet<string>;

/** Settles what each name and each f(…) is, and drops brackets. */
export class Resolver {
  /** Definitions of plain numbers, which can serve as indices. */
  private readonly numbers = new Set<string>();

  constructor(private readonly glossary: Glossary) {
    const arrays = new Set<string>();
    for (const [name, { body }] of glossary.definitions) {
      if (involvesArray(body, arrays)) arrays.add(name);
      else if ([...namesIn([body])].every((used) => this.numbers.has(used))) this.numbers.add(name);
    }
  }

  resolve(tree: Node, bound: Bound = new Set()): Node {
    return juxtaposed(this.factors(tree, bound));
  }

  /** A statement, or the body of a series, with the loops that it runs through. */
  looped(tree: Node, given: readonly Node[], outer: Bound = new Set()): { tree: Node; loops: Node[] } {
    const loops = impliedLoops(given, (name) => outer.has(name) || this.glossary.definitions.has(name));
    const bound = new Set([
      ...outer,
      ...loops.flatMap(({ kind, args }) => (kind === 'loop' ? [...namesIn([args[0]])] : [])),
    ]);
    const body = this.resolve(tree, bound);
    return {
      tree: body,
      loops: withExtents(
        loops.map((loop) => this.resolve(loop, bound)),
        body,
      ),
    };
  }

  private factors(tree: Node, bound: Bound): Node[] {
    if (tree.kind === 'name') return [this.name(tree, bound)];
    if (tree.kind === 'series') {
      const { tree: body, loops } = this.looped(tree.args[0], tree.args.slice(1), bound);
      return [{ ...tree, args: [body, ...loops] }];
    }
    if (isCall(tree, "'", '^T', '^', '.^')) {
      // In x(1 − x)^2 the mark belongs to the bracket.
      const factors = this.factors(tree.args[0], bound);
      const marked = {
        ...tree,
        args: [factors.at(-1)!, ...tree.args.slice(1).map((arg) => this.resolve(arg, bound))],
      };
      return factors.with(-1, idiom(marked));
    }
    const args = tree.args.map((arg) => this.resolve(arg, bound));
    const applied = appliedName(tree);
    // Nobody writes P 1 for P times the number.
    if (tree.kind === 'product' && tree.operators.at(-1)!.text === '' && args.at(-1)!.text === '1')
      return [{ ...tree, args: args.with(-1, node('builtin', 'ones', args.at(-1)!.place)) }];
    return applied ? this.applied({ ...tree, args }, applied, bound) : [idiom({ ...tree, args })];
  }

  private name(tree: Node, bound: Bound): Node {
    const { text, place } = tree;
    const { definitions, builtins } = this.glossary;
    if (bound.has(text) || definitions.has(text)) return tree;
    if (builtins.has(text)) return node('builtin', builtins.get(text)!, place);
    const [, stem, subscript] =
      /^(\p{L}[\p{L}\d]*)_([\p{L}\d]+)$/u.exec(text) ?? /^(\p{L})([\p{L}\d]+)$/u.exec(text) ?? [];
    if (!stem) return tree;
    const indexOf = (piece: string): Node => node(/\d/.test(piece) ? 'number' : 'name', piece, place);
    if (stem === 'I' && builtins.has('I') && (/^\d+$/.test(subscript) || this.numbers.has(subscript)))
      return node('call', 'eye', place, [indexOf(subscript)]);
    const letters = [...subscript.replace(/\d/g, '')];
    const isIndex = (letter: string): boolean =>
      bound.has(letter) || (text.includes('_') && this.numbers.has(letter));
    if (letters.length > 0 && letters.every(isIndex))
      return node('index', stem, place, [...subscript].map(indexOf));
    if (text.includes('_') && /^[ijk]{1,2}$/.test(subscript)) {
      const free = letters.find((letter) => !bound.has(letter));
      throw new InputError(
        `the index ${free} of ${text} has no range. Add “for ${free} = 1..n”, or “for all ${free}”.`,
        place,
      );
    }
    return tree;
  }

  /** f(…) is a function's value, an entry, or a product. */
  private applied(tree: Node, name: string, bound: Bound): Node[] {
    const { args, place } = tree;
    const { definitions, names } = this.glossary;
    const parameters = definitions.get(name)?.parameters ?? [];
    if (parameters.length > 0) {
      const isAsDefined =
        args.length === parameters.length &&
        args.every(({ kind, text }, i) => kind === 'name' && text === parameters[i] && !bound.has(text));
      return [isAsDefined ? node('name', name, place) : tree];
    }
    if (!names.has(name) && !definitions.has(name) && !GREEK.has(name) && !/^\p{L}[\d_]*$/u.test(name))
      throw new InputError(`${quote(name)} is not a known function. For a product, write *.`, place);
    const isWhole = ({ kind, text }: Node): boolean =>
      kind === 'name'
        ? bound.has(text) || this.numbers.has(text)
        : kind === 'number'
          ? /^\d+$/.test(text)
          : kind === 'sum' || kind === 'product';
    const isFactor = this.numbers.has(name) || bound.has(name);
    if (args.length > 1 || args[0].kind === 'range' || (!isFactor && nodesOf(args[0]).every(isWhole)))
      return [node('index', name, place, args)];
    return [this.name(node('name', name, place), bound), args[0]];
  }
}

function inverted(tree: Node): Node | null {
  const exponent = isCall(tree, '^') ? tree.args[1] : null;
  const isMinusOne =
    exponent?.kind === 'sum' &&
    exponent.args.length === 1 &&
    exponent.operators[0].text === '-' &&
    exponent.args[0].text === '1';
  return isMinusOne || isCall(tree, 'inv') ? tree.args[0] : null;
}

/** Combinations that mean something only as a whole. */
function idiom(tree: Node): Node {
  const { args, place } = tree;
  const [first, second] = args;
  const call = (name: string, ...operands: Node[]): Node => node('call', name, place, operands);
  if (tree.kind !== 'call') return tree;
  if (isCall(tree, '(') || (isCall(tree, 'ket') && first.kind !== 'number')) return first;
  if (isCall(tree, 'ket')) return { ...tree, text: 'ket', args: [] };
  if (isCall(tree, "'", '^T') && first.kind === 'number' && /^11?$/.test(first.text)) {
    const ones = node('builtin', 'ones', first.place);
    return juxtaposed([...(first.text === '11' ? [ones] : []), { ...tree, args: [ones] }]);
  }
  if (isCall(tree, '^') && second.kind === 'name' && /^(T_?[AB12]|Γ)$/.test(second.text))
    return call('partial_transpose', first, partNumber(second.text.slice(-1), place));
  if (isCall(tree, '^') && isCall(first, 'det')) return call('det_rootn', ...first.args, second);
  if (args.length > 1) return tree;
  if (isCall(tree, 'log') && isCall(first, 'det')) return idiom(call('log_det', ...first.args));
  const inverse = inverted(first);
  if (inverse && isCall(tree, 'log_det')) return negated(call('log_det', inverse), place);
  return inverse && isCall(tree, 'tr') ? call('trace_inv', inverse) : tree;
}
