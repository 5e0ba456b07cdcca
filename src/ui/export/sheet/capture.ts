import { matrixOf, outlineOf } from './outline';
import { resolveColour } from './paint';
import { referentOf, shapesOf } from './shapes';
import type { Item, Region, Sheet } from './sheet';
import { linesOf } from './text';

const NOT_PAINTED = 'defs, clipPath, pattern, marker, title, desc';

function clipOf({ clipPath }: CSSStyleDeclaration, matrix: DOMMatrix): Region | null {
  const clip = referentOf(clipPath);
  if (!clip) return null;
  const outlines = [...clip.children]
    .filter((shape) => shape instanceof SVGGeometryElement)
    .map((shape) => outlineOf(shape, [matrix.multiply(matrixOf(shape.transform))]));
  return { d: outlines.join(''), rule: 'nonzero' };
}

function itemsOf(element: Element, corner: DOMRect, outerOpacity: number): Item[] {
  const style = getComputedStyle(element);
  if (element.matches(NOT_PAINTED) || style.display === 'none' || style.visibility === 'hidden') return [];
  const opacity = outerOpacity * Number(style.opacity);
  const children = (): Item[] => [...element.children].flatMap((child) => itemsOf(child, corner, opacity));
  if (element instanceof HTMLCanvasElement) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [{ kind: 'bitmap', canvas: element, x: x - corner.x, y: y - corner.y, width, height }];
  }
  if (!(element instanceof SVGGraphicsElement)) return children();

  const matrix = new DOMMatrix().translate(-corner.x, -corner.y).multiply(element.getScreenCTM()!);
  const clip = clipOf(style, matrix);
  if (clip?.d === '') return [];
  let items: Item[];
  if (element instanceof SVGGeometryElement) items = shapesOf(element, matrix, opacity, clip);
  else if (element instanceof SVGTextElement) items = linesOf(element, matrix, opacity);
  else if (element.matches('svg, g')) items = children();
  else throw new Error(`a ${element.tagName} cannot be exported.`);
  return clip && items.length > 0 ? [{ kind: 'clipped', region: clip, items }] : items;
}

/** The SVG drawings and canvases inside `holder`, as the page's style sheets make them look. */
export function capture(holder: HTMLElement, title: string): Sheet {
  return {
    title,
    width: holder.clientWidth,
    height: holder.clientHeight,
    paper: resolveColour(getComputedStyle(holder).backgroundColor).colour,
    items: itemsOf(holder, holder.getBoundingClientRect(), 1),
  };
}
