import type { Graph } from '../gallery/graph';
import { InputError } from '../sdp/inputError';
import { checkBlockSizes, checkMagnitude } from '../sdp/limits';
import { parseDecimal, plural, quote } from '../text/numbers';
import { normaliseText } from './decode';
import { splitHeader } from './edgeListHeader';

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
 * brackets, and the headers of DIMACS, G-set, CSDP and Matrix Market files.
 */
export function readEdgeList(source: string): Graph {
  const text = normaliseText(source);
  const lines = text.split('\n').map((content, position) => ({
    line: position + 1,
    content: content.replace(/([#%]|\/\/).*/, '').trim(),
  }));
  const { header, items } = splitHeader(
    lines.filter(({ content }) => content !== ''),
    splitLine,
    /^%%MatrixMarket/i.test(text),
  );

  const vertices = new Map<string, number>();
  const first = items.some(({ words }) => words.slice(0, 2).includes('0')) ? 0 : 1;
  if (header) checkBlockSizes([header.order], header);
  for (let i = 0; i < (header?.order ?? 0); i++) vertices.set(String(first + i), i);
  const vertex = (name: string, line: number): number => {
    if (vertices.has(name)) return vertices.get(name)!;
    if (header)
      throw new InputError(
        `there is no vertex ${quote(name)}: line ${header.line} says that there are ${header.order}.`,
        { line },
      );
    checkBlockSizes([vertices.set(name, vertices.size).size], { line });
    return vertices.size - 1;
  };

  const edges = new Map<string, Graph['edges'][number]>();
  for (const { line, words } of items) {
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
  // Files that list each edge in both directions count it once or twice.
  if (header?.edges !== undefined && header.edges !== items.length && header.edges !== edges.size)
    throw new InputError(
      `the header says that there are ${plural(header.edges, 'edge')}, but the list has ${items.length}.`,
      header,
    );
  if (vertices.size < 2)
    throw new InputError('a graph needs at least two vertices. Write one edge a line, as in “1 2”.', {
      line: 1,
    });
  return { order: vertices.size, edges: [...edges.values()] };
}
