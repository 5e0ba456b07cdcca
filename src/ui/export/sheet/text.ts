import { extent, range } from 'd3-array';
import { paintOf, strokeOf } from './paint';
import type { Span, TextLine } from './sheet';

function* textNodesOf(parent: Element): Generator<Text> {
  for (const child of parent.childNodes) {
    if (child instanceof Text) yield child;
    else if (child instanceof SVGTSpanElement) yield* textNodesOf(child);
  }
}

/** Words may run from right to left, and Firefox's getSubStringLength is wrong across spans, so each character is asked. */
function reachOf(element: SVGTextElement, first: number, count: number): [number, number] {
  const ends = range(first, first + count).flatMap((i) => [
    element.getStartPositionOfChar(i),
    element.getEndPositionOfChar(i),
  ]);
  return extent(ends, ({ x }) => x) as [number, number];
}

/** The lines of a text element, with each span where the browser has put it. */
export function linesOf(element: SVGTextElement, matrix: DOMMatrix, opacity: number): TextLine[] {
  const scale = Math.hypot(matrix.a, matrix.b);
  const count = element.getNumberOfChars();
  const lines: Span[][] = [];
  let index = 0;
  let isAfterSpace = true;
  for (const node of textNodesOf(element)) {
    // The browser numbers the characters that are left once white space has collapsed.
    const collapsed = node.data.replace(/[ \t\n\r]+/g, ' ');
    const text: string = (isAfterSpace ? collapsed.replace(/^ /, '') : collapsed).slice(0, count - index);
    if (!text) continue;
    const parent = node.parentElement!;
    const style = getComputedStyle(parent);
    const fill = paintOf(style, 'fill', opacity);
    const { y } = element.getStartPositionOfChar(index);
    const [left, right] = reachOf(element, index, text.length);
    if (lines.length === 0 || (parent.hasAttribute('x') && node === parent.firstChild)) lines.push([]);
    if (fill)
      lines.at(-1)!.push({
        // XML has no way to write most control characters.
        text: text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' '),
        x: scale * left,
        y: scale * y,
        width: scale * (right - left),
        size: scale * parseFloat(style.fontSize),
        isItalic: style.fontStyle === 'italic',
        isBold: Number(style.fontWeight) > 500,
        fill,
      });
    index += text.length;
    isAfterSpace = text.endsWith(' ');
  }
  const style = getComputedStyle(element);
  return lines
    .filter((spans) => spans.length > 0)
    .map((spans) => ({
      kind: 'text',
      origin: [matrix.e, matrix.f],
      degrees: (Math.atan2(matrix.b, matrix.a) * 180) / Math.PI,
      anchor: style.textAnchor as TextLine['anchor'],
      spans,
      halo: strokeOf(style, opacity, scale),
    }));
}
