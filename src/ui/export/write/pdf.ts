import { sum } from 'd3-array';
import { GState, jsPDF } from 'jspdf';
import { fontOf, widthOf } from '../sheet/fonts';
import { commandsOf } from '../sheet/outline';
import type { Bitmap, Item, Paint, Region, Sheet, Span, Stroke, TextLine } from '../sheet/sheet';
import type { Task } from '../task';
import { addFonts, piecesOf } from './pdfFonts';

/** Text that the fonts lack is a bitmap with this many pixels to the em, of which this share lies above the baseline. */
const LETTERING = { pixels: 96, height: 1.4, ascent: 1.05 };

function trace(pdf: jsPDF, { d }: Region): void {
  for (const [command, [a, b, c, e, f, g]] of commandsOf(d)) {
    if (command === 'M') pdf.moveTo(a, b);
    else if (command === 'L') pdf.lineTo(a, b);
    else if (command === 'C') pdf.curveTo(a, b, c, e, f, g);
    else pdf.close();
  }
}

function setPaints(pdf: jsPDF, fill: Paint | null, stroke: Stroke | null): void {
  pdf.setGState(new GState({ opacity: fill?.opacity ?? 1, 'stroke-opacity': stroke?.opacity ?? 1 }));
  if (fill) pdf.setFillColor(fill.colour).setTextColor(fill.colour);
  if (!stroke) return;
  pdf.setDrawColor(stroke.colour).setLineWidth(stroke.width).setLineDashPattern(stroke.dash, 0);
  pdf.setLineCap(stroke.cap).setLineJoin(stroke.join);
}

const encoded = new WeakMap<HTMLCanvasElement, string>();

/** jsPDF stores equal bitmaps once, however many pages show them. */
function drawBitmap(pdf: jsPDF, { canvas, x, y, width, height }: Omit<Bitmap, 'kind'>): void {
  if (!encoded.has(canvas)) encoded.set(canvas, canvas.toDataURL());
  pdf.addImage(encoded.get(canvas)!, 'PNG', x, y, width, height, undefined, 'FAST');
}

/** Text in the browser's own fonts, for a title in a script that STIX lacks. */
function lettering(text: string, span: Span): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d')!;
  const font = fontOf({ ...span, size: LETTERING.pixels });
  canvas.width = Math.max(1, widthOf(text, font));
  canvas.height = LETTERING.height * LETTERING.pixels;
  Object.assign(context, { font, fillStyle: span.fill.colour }).fillText(
    text,
    0,
    LETTERING.ascent * LETTERING.pixels,
  );
  return canvas;
}

function drawSpan(pdf: jsPDF, span: Span, mode: 'fill' | 'stroke'): void {
  const { y, size } = span;
  pdf.setFontSize(size);
  const pieces = piecesOf(pdf, span).map(({ text, face }) => {
    if (face) return { text, face, width: pdf.setFont(face, 'normal').getTextWidth(text) };
    const canvas = lettering(text, span);
    return { canvas, width: (size * canvas.width) / LETTERING.pixels };
  });
  // jsPDF does not kern, so the span is fitted to the width that the browser gave it.
  const stretch = span.width / sum(pieces, ({ width }) => width) || 1;
  let { x } = span;
  for (const piece of pieces) {
    const width = stretch * piece.width;
    if (!piece.canvas)
      pdf
        .setFont(piece.face, 'normal')
        .text(piece.text, x, y, { renderingMode: mode, horizontalScale: stretch });
    else if (mode === 'fill')
      drawBitmap(pdf, {
        canvas: piece.canvas,
        x,
        y: y - LETTERING.ascent * size,
        width,
        height: LETTERING.height * size,
      });
    x += width;
  }
}

function drawText(pdf: jsPDF, { origin: [x, y], degrees, spans, halo }: TextLine): void {
  // A PDF's y runs upwards, so the frame turns about the top left corner, at (0, top).
  const top = pdf.internal.pageSize.getHeight();
  const { a, b, c, d, e, f } = new DOMMatrix()
    .translate(x, top - y)
    .rotate(-degrees)
    .translate(0, -top);
  pdf.setCurrentTransformationMatrix(pdf.Matrix(a, b, c, d, e, f));
  if (halo) {
    setPaints(pdf, null, halo);
    for (const span of spans) drawSpan(pdf, span, 'stroke');
  }
  for (const span of spans) {
    setPaints(pdf, span.fill, null);
    drawSpan(pdf, span, 'fill');
  }
}

function draw(pdf: jsPDF, item: Item): void {
  pdf.saveGraphicsState();
  if (item.kind === 'text') drawText(pdf, item);
  else if (item.kind === 'bitmap') drawBitmap(pdf, item);
  else if (item.kind === 'clipped') {
    trace(pdf, item.region);
    pdf.clip(item.region.rule === 'evenodd' ? 'evenodd' : undefined).discardPath();
    for (const inner of item.items) draw(pdf, inner);
  } else {
    setPaints(pdf, item.fill, item.stroke);
    trace(pdf, item);
    if (!item.fill) pdf.stroke();
    else pdf[`fill${item.stroke ? 'Stroke' : ''}${item.rule === 'evenodd' ? 'EvenOdd' : ''}`]();
  }
  pdf.restoreGraphicsState();
}

/** A page for each sheet, a point to the pixel, with the glyphs that it uses embedded. */
export async function writePdf(sheets: Sheet[], task: Task): Promise<Blob> {
  const [{ width, height }] = sheets;
  const pdf = new jsPDF({
    unit: 'pt',
    format: [width, height],
    orientation: width > height ? 'landscape' : 'portrait',
    compress: true,
    putOnlyUsedFonts: true,
    floatPrecision: 4,
  });
  await addFonts(pdf);
  for (const [i, { paper, items }] of sheets.entries()) {
    await task.report(`Writing page ${i + 1} of ${sheets.length}…`);
    if (i > 0) pdf.addPage();
    pdf.setFillColor(paper).rect(0, 0, width, height, 'F');
    for (const item of items) draw(pdf, item);
  }
  return pdf.setProperties({ creator: 'Central Path' }).output('blob');
}
