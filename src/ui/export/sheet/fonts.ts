import type { Span } from './sheet';

type Type = Pick<Span, 'size'> & Partial<Pick<Span, 'isItalic' | 'isBold'>>;

let ruler: OffscreenCanvasRenderingContext2D | undefined;

/** A font in the form that a canvas takes. The family is the page's own unless given. */
export function fontOf(
  { size, isItalic, isBold }: Type,
  family = getComputedStyle(document.body).fontFamily,
): string {
  return `${isItalic ? 'italic ' : ''}${isBold ? 600 : 400} ${size}px ${family}`;
}

export function widthOf(text: string, font: string): number {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  ruler.font = font;
  return ruler.measureText(text).width;
}
