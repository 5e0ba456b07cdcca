// A sheet is a drawing reduced to what every program shows alike: paths, lines of text and bitmaps, in the order of
// painting. Coordinates are the sheet's own pixels. Each file format is a short walk over one.

export interface Paint {
  /** As #rrggbb. */
  colour: string;
  opacity: number;
}

export interface Stroke extends Paint {
  width: number;
  dash: number[];
  cap: CanvasLineCap;
  join: CanvasLineJoin;
}

/** Path data with absolute M, L, C and Z alone. */
export interface Region {
  d: string;
  rule: CanvasFillRule;
}

export interface Shape extends Region {
  kind: 'shape';
  fill: Paint | null;
  stroke: Stroke | null;
}

/** Text in one style, as the browser laid it out: from x, on the baseline y. */
export interface Span {
  text: string;
  x: number;
  y: number;
  width: number;
  size: number;
  isItalic: boolean;
  isBold: boolean;
  fill: Paint;
}

export interface TextLine {
  kind: 'text';
  /** The spans are placed in a frame that is turned by `degrees` and then moved to `origin`. */
  origin: [number, number];
  degrees: number;
  /** The part of the line that stays put when it is set in another font. */
  anchor: 'start' | 'middle' | 'end';
  spans: Span[];
  /** An outline behind the letters. */
  halo: Stroke | null;
}

export interface Bitmap {
  kind: 'bitmap';
  canvas: HTMLCanvasElement;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Clipped {
  kind: 'clipped';
  region: Region;
  items: Item[];
}

export type Item = Shape | TextLine | Bitmap | Clipped;

export interface Sheet {
  title: string;
  width: number;
  height: number;
  paper: string;
  items: Item[];
}
