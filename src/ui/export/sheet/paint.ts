import type { Paint, Stroke } from './sheet';

const resolved = new Map<string, Paint>();
let probe: OffscreenCanvasRenderingContext2D | undefined;

/** A computed colour may be in any of CSS's spaces, and a canvas reads them all. */
export function resolveColour(css: string): Paint {
  if (!resolved.has(css)) {
    const context = (probe ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!);
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = css;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    const digits = [red, green, blue].map((value) => value.toString(16).padStart(2, '0'));
    resolved.set(css, { colour: `#${digits.join('')}`, opacity: alpha / 255 });
  }
  return resolved.get(css)!;
}

/** A plain fill or stroke colour, or null for none. `opacity` is that of the element and its ancestors. */
export function paintOf(style: CSSStyleDeclaration, part: 'fill' | 'stroke', opacity: number): Paint | null {
  const css = /^currentcolor$/i.test(style[part]) ? style.color : style[part];
  if (css === 'none' || css.startsWith('url')) return null;
  const paint = resolveColour(css);
  const total = paint.opacity * opacity * Number(style[`${part}Opacity`]);
  return total > 0 ? { colour: paint.colour, opacity: total } : null;
}

/** Browsers give a computed length with or without its unit, and some leave calc() round it. */
function lengthsIn(css: string): number[] {
  return (css.match(/[\d.]+(e-?\d+)?/g) ?? []).map(Number);
}

export function strokeOf(style: CSSStyleDeclaration, opacity: number, scale: number): Stroke | null {
  const paint = paintOf(style, 'stroke', opacity);
  const width = scale * lengthsIn(style.strokeWidth)[0];
  if (!paint || !width) return null;
  return {
    ...paint,
    width,
    dash: lengthsIn(style.strokeDasharray).map((length) => scale * length),
    cap: style.strokeLinecap as CanvasLineCap,
    join: style.strokeLinejoin as CanvasLineJoin,
  };
}
