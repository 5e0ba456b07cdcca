import { fontOf } from '../sheet/fonts';
import type { Item, Paint, Sheet, Stroke, TextLine } from '../sheet/sheet';

type Context = CanvasRenderingContext2D;

const PNG_WIDTH = 2400;

function setFill(context: Context, { colour, opacity }: Paint): void {
  Object.assign(context, { fillStyle: colour, globalAlpha: opacity });
}

function setStroke(context: Context, { colour, opacity, width, dash, cap, join }: Stroke): void {
  Object.assign(context, {
    strokeStyle: colour,
    globalAlpha: opacity,
    lineWidth: width,
    lineCap: cap,
    lineJoin: join,
  });
  context.setLineDash(dash);
}

function paintText(context: Context, { origin, degrees, spans, halo }: TextLine): void {
  context.translate(...origin);
  context.rotate((degrees * Math.PI) / 180);
  for (const span of halo ? spans : []) {
    context.font = fontOf(span);
    setStroke(context, halo!);
    context.strokeText(span.text, span.x, span.y);
  }
  for (const span of spans) {
    context.font = fontOf(span);
    setFill(context, span.fill);
    context.fillText(span.text, span.x, span.y);
  }
}

function paint(context: Context, item: Item): void {
  context.save();
  if (item.kind === 'text') paintText(context, item);
  else if (item.kind === 'bitmap') context.drawImage(item.canvas, item.x, item.y, item.width, item.height);
  else if (item.kind === 'clipped') {
    context.clip(new Path2D(item.region.d), item.region.rule);
    for (const inner of item.items) paint(context, inner);
  } else {
    const path = new Path2D(item.d);
    if (item.fill) {
      setFill(context, item.fill);
      context.fill(path, item.rule);
    }
    if (item.stroke) {
      setStroke(context, item.stroke);
      context.stroke(path);
    }
  }
  context.restore();
}

/** The sheet on a new canvas, `width` pixels wide. */
export function rasterise(sheet: Sheet, width: number): Context {
  const scale = width / sheet.width;
  const canvas = Object.assign(document.createElement('canvas'), {
    width,
    height: Math.round(scale * sheet.height),
  });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  Object.assign(context, {
    fillStyle: sheet.paper,
    textRendering: 'geometricPrecision',
    imageSmoothingQuality: 'high',
  });
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  for (const item of sheet.items) paint(context, item);
  return context;
}

export function writePng(sheet: Sheet): Promise<Blob> {
  return new Promise((resolve, reject) =>
    rasterise(sheet, PNG_WIDTH).canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('this browser would not make the bitmap.')),
    ),
  );
}
