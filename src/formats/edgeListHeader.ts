import { InputError } from '../sdp/inputError';
import { quote } from '../text/numbers';

interface Line {
  line: number;
  content: string;
}

/** An edge or a vertex, as its words. */
interface Item {
  line: number;
  words: string[];
}

interface Header {
  line: number;
  order: number;
  edges?: number;
}

interface Parts {
  header: Header | null;
  items: Item[];
}

const WHOLE = /^\d+$/;
const HAS_LETTER = /(?<![\d.])\p{L}/u;

/** Parts an edge list from the lines that count its vertices and edges, if it has any. */
export function splitHeader(
  lines: Line[],
  splitLine: (text: string) => string[][],
  isMatrixMarket: boolean,
): Parts {
  if (lines.some(({ content }) => /^p\s+\p{L}+\s+\d+\s+\d+$/u.test(content))) return dimacs(lines);
  const isRemark = ({ content }: Line, at: number): boolean =>
    /^c(\s+(?!\d+(\s+[-\d.]+)?$)|$)/.test(content) ||
    (at === 0 && /^\W*(source|from|u|i|tail|node_?1)\W+(target|to|v|j|head|node_?2)\b/i.test(content));
  const data = lines.filter((line, at) => !isRemark(line, at));
  if (data.length > 0 && data.every(({ content }) => /^[ea]\s+\d+\s+\d+/.test(content))) return dimacs(lines);
  // Where all the vertices are numbers, words are a comment or the heading of a table.
  const isNumbered = data.length > 0 && data.every(({ content }) => !HAS_LETTER.test(content));
  const kept = isNumbered ? data : lines;
  const items = kept.flatMap(({ line, content }) =>
    splitLine(content).flatMap((words) => (words.length > 0 ? { line, words } : [])),
  );
  const isAlone = (at: number): boolean => /^\d+(\s+\d+){0,2}$/.test(kept[at]?.content ?? '');
  if (!isNumbered || !isAlone(0)) return { header: null, items };
  const [{ line, words }, ...rest] = items;
  const [order, second, third] = words.map(Number);
  if (isMatrixMarket) return { header: { line, order, edges: third }, items: rest };
  if (words.length === 2) return afterPair({ line, order, edges: second }, items);
  if (words.length === 1 && isAlone(1) && rest[0].words.length === 1 && rest.length > 1) {
    const header = { line, order, edges: Number(rest[0].words[0]) };
    const body = rest.slice(1);
    if (
      body.every((item) => item.words.length > 1) &&
      (header.edges === body.length || highest(body) <= order)
    )
      return { header, items: body };
  }
  if (
    words.length === 1 &&
    rest.every((item) => item.words.length > 1) &&
    highest(rest) <= order &&
    new Set(rest.flatMap((item) => item.words.slice(0, 2))).add(words[0]).size !== order
  )
    throw new InputError(
      `${order} could be a vertex or the number of vertices. For the number, write “p edge ${order} ${rest.length}” and start each edge with “e”; for a vertex, put it last.`,
      { line },
    );
  // Vertices counted from 0 end one short of their number.
  return words.length === 1 && highest(rest) === order - 1 && rest.some((item) => item.words.includes('0'))
    ? { header: { line, order }, items: rest }
    : { header: null, items };
}

function highest(items: readonly Item[]): number {
  return items.reduce(
    (most, { words }) =>
      Math.max(most, ...words.slice(0, 2).map((word) => (WHOLE.test(word) ? Number(word) : Infinity))),
    0,
  );
}

/** A first line of two numbers is an edge, or G-set's count of vertices and edges. */
function afterPair(header: Required<Header>, items: Item[]): Parts {
  const { line, order, edges } = header;
  const rest = items.slice(1);
  const isInRange = rest.length > 0 && highest(rest) <= order;
  const isWeighted = rest.length > 0 && rest.every(({ words }) => words.length === 3);
  // No edge joins a vertex to itself.
  if ((isWeighted && (isInRange || (edges === rest.length && edges > 1))) || (isInRange && order === edges))
    return { header, items: rest };
  const isCount = edges === rest.length || (edges > order && rest.length > 2 && order === highest(rest));
  if (!isInRange || !isCount) return { header: null, items };
  const isRepeated = rest.some(({ words }) => words.includes(String(order)) && words.includes(String(edges)));
  if (edges > order || isRepeated) return { header, items: rest };
  throw new InputError(
    `${quote(`${order} ${edges}`)} could be an edge, or say that there are ${order} vertices and ${edges} edges. For an edge write ${order}-${edges}; otherwise delete the line, or give each edge a weight.`,
    { line },
  );
}

/** `c` starts a comment, `p` the counts, and `e` or `a` an edge. */
function dimacs(lines: Line[]): Parts {
  const parts: Parts = { header: null, items: [] };
  for (const { line, content } of lines) {
    const [kind, ...words] = content.split(/\s+/);
    if (
      kind === 'p' &&
      !parts.header &&
      words.length === 3 &&
      words.slice(1).every((word) => WHOLE.test(word))
    )
      parts.header = { line, order: Number(words[1]), edges: Number(words[2]) };
    else if ((kind === 'e' || kind === 'a') && words.length > 1) parts.items.push({ line, words });
    else if (kind[0] !== 'c')
      throw new InputError(
        `in a DIMACS graph each line is “c …”, “e 1 2” or “a 1 2 5”, after one “p edge n m”; this one reads ${quote(content)}.`,
        { line },
      );
  }
  return parts;
}
