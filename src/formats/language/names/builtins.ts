import { InputError } from '../../../sdp/inputError';
import { isCall, type Node, nodesOf, type Parsed, treesOf } from '../syntax/tree';
import type { Definition } from './definitions';
import { namesIn } from './spelling';

function isDeclared({ statements }: Parsed, name: string): boolean {
  return statements.some(
    ({ kind, tree }) => kind === 'membership' && tree.kind === 'name' && tree.text === name,
  );
}

/** `i`, `pi`, `e` and `J` are constants where they stand as only those would, and variables otherwise. */
export function builtinsOf(
  parsed: Parsed,
  definitions: ReadonlyMap<string, Definition>,
): Map<string, string> {
  const parts = treesOf(parsed).flatMap((tree) => nodesOf(tree));
  const inDefinitions = namesIn(Array.from(definitions.values(), ({ body }) => body));
  const inBrackets = namesIn(
    parts.filter((part) => part.kind === 'matrix' || isCall(part, 'sin', 'cos', 'exp')),
  );
  const inGoal = namesIn(parsed.goal ? [parsed.goal.objective] : []);
  const isData = (name: string): boolean => inDefinitions.has(name) || inBrackets.has(name);
  const isOnce = (name: string): boolean => parts.filter(({ text }) => text === name).length === 1;
  const isTransposed = (name: string): boolean =>
    parts.some((part) => isCall(part, "'", '^T') && part.args[0].text === name);
  const isPaired = (name: string): boolean =>
    namesIn(parts.filter((part) => isCall(part, 'dot', '•', 'tr'))).has(name);
  const isSide = (name: string): boolean =>
    parts.some(({ kind, args }) => kind === 'chain' && args.some(({ text }) => text === name));
  const isPi = (name: string): boolean => (isData(name) || !inGoal.has(name)) && !isTransposed(name);
  const isComplex = parsed.statements.some(
    (statement) =>
      statement.kind === 'membership' &&
      (statement.traits.has('complex') || statement.traits.has('hermitian')),
  );
  const hasDiagonal = parts.some((part) => isCall(part, 'diag'));
  const meanings: [name: string, builtin: string | false][] = [
    ['I', 'I'],
    ['𝟙', isTransposed('𝟙') || hasDiagonal ? 'ones' : 'I'],
    ['i', (isComplex || isData('i')) && 'i'],
    ['j', inDefinitions.has('j') && !inGoal.has('j') && 'i'],
    ['im', isData('im') && !inGoal.has('im') && 'i'],
    [
      'e',
      (isTransposed('e') || (isOnce('e') && (isPaired('e') || !inGoal.has('e')) && hasDiagonal)) && 'ones',
    ],
    ['J', isOnce('J') && (isPaired('J') || !(inGoal.has('J') || isSide('J'))) && 'J'],
    ['pi', isPi('pi') && 'pi'],
    ['π', isPi('π') && 'pi'],
  ];
  return new Map(
    meanings.flatMap(([name, builtin]) =>
      builtin && !isDeclared(parsed, name) && !definitions.has(name) ? [[name, builtin]] : [],
    ),
  );
}

export function builtinNotes(builtins: ReadonlyMap<string, string>): string[] {
  const notes = { e: 'e is read as the vector of ones.', J: 'J is read as the matrix of ones.' };
  return Object.entries(notes).flatMap(([name, note]) => (builtins.has(name) ? note : []));
}

/** An `i` that is not plainly the imaginary unit is not plainly a variable either. */
export function checkImaginaryUnit(parsed: Parsed, parts: readonly Node[]): void {
  const unit = parts.find(({ kind, text }) => kind === 'name' && text === 'i');
  const isIndex = parts.some(({ kind, args }) => kind === 'loop' && namesIn([args[0]]).has('i'));
  if (unit && !isIndex && !isDeclared(parsed, 'i'))
    throw new InputError(
      'i could be a variable or the imaginary unit. Declare it with “i scalar”, or a variable as “complex”.',
      unit.place,
    );
}
