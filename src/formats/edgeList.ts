import { InputError } from '../sdp/inputError';
import { checkBlockSizes, checkMagnitude } from '../sdp/limits';
import { parseDecimal, quote } from '../text/numbers';
import { normaliseText } from './decode';

export interface Graph {
  order: number;
  /** Each pair once, with i < j. */
  edges: { i: number; j: number; weight: number }[];
}

const NAME = String.raw`[\p{L}\d_]{1,40}`;
const DASHED = new RegExp(String.raw`(${NAME})(?: (?:--?|[–—]) |--?|[–—])(${NAME})`, 'gu');

function wordsOf(text: string): string[] {
  return text.split(/[\s,;([{"']+/).filter(Boolean);
}

/** The edges on a line, each as its words. */
function splitLine(text: string): string[][] {
  if (/^[\s,;]*$/.test(text.replace(DASHED, '')))
    return Array.from(text.matchAll(DASHED), ([, from, to]) => [from, to]);
  if (/[)\]}]/.test(text)) return text.split(/[)\]}]/).map(wordsOf);
  // A comma or semicolon parts two edges only if there is a whole edge on each side of it.
  const pieces = text
    .split(/[,;]/)
    .map(wordsOf)
    .filter((words) => words.length > 0);
  return pieces.every((words) => words.length > 1) ? pieces : [wordsOf(text)];
}

/**
 * One edge a line, as `a b` or `a b weight`; a name alone is a vertex with no edge. Also `1-2, 2-3`, pairs in
 * brackets, and the headers of DIMACS and of the G-set files.
 */
export function readEdgeList(source: string): Graph {
  const items = normaliseText(source)
    .split('\n')
    .flatMap((text, position) =>
      splitLine(text.replace(/[#%].*/, '')).map((words) => ({ line: position + 1, words })),
    )
    .filter(({ words }) => words.length > 0);

  const vertices = new Map<string, number>();
  const vertex = (name: string, line: number): number => {
    if (!vertices.has(name)) checkBlockSizes([vertices.set(name, vertices.size).size], { line });
    return vertices.get(name)!;
  };
  const dimacs = items.find(({ words }) => words[0] === 'p' && words.length === 4);
  const isGset =
    items.length > 2 &&
    items[0].words.length === 2 &&
    items[0].words[1] === String(items.length - 1) &&
    items.slice(1).every(({ words }) => words.length === 3);
  const declared = Number(dimacs?.words[2] ?? (isGset ? items[0].words[0] : 0));
  for (let i = 1; i <= declared; i++) vertex(String(i), (dimacs ?? items[0]).line);
  const body = dimacs
    ? items
        .filter(({ words }) => words[0] === 'e')
        .map(({ line, words }) => ({ line, words: words.slice(1) }))
    : items.slice(isGset ? 1 : 0);

  const edges = new Map<string, Graph['edges'][number]>();
  for (const { line, words } of body) {
    const weight = parseDecimal(words[2] ?? '1');
    if (words.length > 3 || weight === null)
      throw new InputError(`an edge is two vertices and perhaps a weight, not ${quote(words.join(' '))}.`, {
        line,
      });
    const [i, j] = words
      .slice(0, 2)
      .map((name) => vertex(name, line))
      .toSorted((a, b) => a - b);
    if (j === undefined) continue;
    if (i === j) throw new InputError(`this edge joins ${quote(words[0])} to itself.`, { line });
    const earlier = edges.get(`${i} ${j}`)?.weight ?? weight;
    if (earlier !== weight)
      throw new InputError(`this edge was given before, with weight ${earlier}.`, { line });
    edges.set(`${i} ${j}`, { i, j, weight: checkMagnitude(weight, { line }) });
  }
  if (vertices.size < 2)
    throw new InputError('a graph needs at least two vertices. Write one edge a line, as in “1 2”.', {
      line: 1,
    });
  return { order: vertices.size, edges: [...edges.values()] };
}
