import { sum } from 'd3-array';
import { fontOf, widthOf } from '../sheet/fonts';
import { round } from '../sheet/outline';
import type { Item, Paint, Sheet, Stroke, TextLine } from '../sheet/sheet';

/**
 * Slide programs use no embedded font, and some read only the first name of a list. Every system has this one or a twin
 * of it, and it is a little narrower than the page's STIX, so labels stay clear of each other.
 */
const FONT = 'Times New Roman, Times, serif';

type Attributes = Record<string, string | number | false | undefined>;

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== false && value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === 'number' ? round(value) : value}"`);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

function filling(fill: Paint | null): Attributes {
  return fill ? { fill: fill.colour, 'fill-opacity': fill.opacity < 1 && fill.opacity } : { fill: 'none' };
}

function stroking(stroke: Stroke | null): Attributes {
  if (!stroke) return {};
  const { colour, opacity, width, dash, cap, join } = stroke;
  return {
    stroke: colour,
    'stroke-opacity': opacity < 1 && opacity,
    'stroke-width': width,
    'stroke-dasharray': dash.length > 0 && dash.map(round).join(' '),
    'stroke-linecap': cap !== 'butt' && cap,
    'stroke-linejoin': join !== 'miter' && join,
  };
}

function text({ origin, degrees, anchor, spans, halo }: TextLine): string[] {
  const [first, last] = [spans[0], spans.at(-1)!];
  // LibreOffice anchors each span by itself, so every line is written from where it will start.
  const slack = last.x + last.width - first.x - sum(spans, (span) => widthOf(span.text, fontOf(span, FONT)));
  const x = first.x + { start: 0, middle: slack / 2, end: slack }[anchor];
  const place = degrees
    ? { x, y: first.y, transform: `translate(${origin.map(round).join(' ')}) rotate(${round(degrees)})` }
    : { x: origin[0] + x, y: origin[1] + first.y };
  const layer = (stroke: Stroke | null): string => {
    const pieces = spans.map((span, i) => {
      const before = spans[i - 1];
      const [dx, dy] = before ? [span.x - before.x - before.width, span.y - before.y] : [0, 0];
      const look = {
        dx: Math.abs(dx) > 0.1 * span.size && dx,
        dy: round(dy) !== 0 && dy,
        'font-size': span.size !== first.size && span.size,
        'font-style': span.isItalic && 'italic',
        'font-weight': span.isBold && 'bold',
        ...(!stroke && span.fill.colour !== first.fill.colour && filling(span.fill)),
      };
      return tag('tspan', look, escape(span.text));
    });
    const paint = stroke
      ? { ...filling(stroke), ...stroking(stroke), 'aria-hidden': 'true' }
      : filling(first.fill);
    return tag('text', { ...place, 'font-size': first.size, ...paint }, pieces.join(''));
  };
  return [...(halo ? [layer(halo)] : []), layer(null)];
}

/** SVG 1.1 with no style sheet, pattern or marker. */
export function writeSvg({ title, width, height, paper, items }: Sheet): string {
  let clips = 0;
  function write(item: Item): string[] {
    switch (item.kind) {
      case 'shape': {
        const rule = item.rule === 'evenodd' && item.rule;
        return [
          tag('path', { ...filling(item.fill), 'fill-rule': rule, ...stroking(item.stroke), d: item.d }),
        ];
      }
      case 'text':
        return text(item);
      case 'bitmap': {
        const { kind: _, canvas, ...box } = item;
        return [tag('image', { ...box, preserveAspectRatio: 'none', 'xlink:href': canvas.toDataURL() })];
      }
      case 'clipped': {
        const id = `clip${++clips}`;
        return [
          tag('clipPath', { id }, tag('path', { d: item.region.d, 'clip-rule': item.region.rule })),
          tag('g', { 'clip-path': `url(#${id})` }, `\n${item.items.flatMap(write).join('\n')}\n`),
        ];
      }
    }
  }
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    'xml:space': 'preserve',
    version: '1.1',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': FONT,
  };
  const body = [
    tag('title', {}, escape(title)),
    tag('rect', { width, height, fill: paper }),
    ...items.flatMap(write),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('svg', root, `\n${body.join('\n')}\n`)}\n`;
}
