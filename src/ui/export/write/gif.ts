import { GIFEncoder, nearestColorIndex, quantize } from 'gifenc';
import type { Task } from '../task';
import type { Sheet } from '../sheet/sheet';
import { rasterise } from './raster';

const WIDTH = 1280;
const FRAME_MS = 450;
/** The last frame rests, so that the eye can tell where the loop begins. */
const LAST_FRAME_MS = 2500;
/** The palette's last entry means “as in the frame before”. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;

function pixelsOf(sheet: Sheet): ImageData {
  const context = rasterise(sheet, WIDTH);
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
}

/** One palette for all frames, so that nothing flickers. The paper's colour is exact. */
function paletteOf(sheets: Sheet[]): number[][] {
  const samples = [0, sheets.length >> 1, sheets.length - 1].map((i) => pixelsOf(sheets[i]).data);
  const together = new Uint8ClampedArray(samples.length * samples[0].length);
  samples.forEach((sample, i) => together.set(sample, i * sample.length));
  return [[...together.subarray(0, 3)], ...quantize(together, UNCHANGED - 1)];
}

/** A looping animation. Each frame holds only the pixels that changed. */
export async function writeGif(sheets: Sheet[], task: Task): Promise<Blob> {
  const colours = paletteOf(sheets);
  const palette = Array.from({ length: UNCHANGED + 1 }, (_, i) => colours[i] ?? colours[0]);
  // gifenc's own look-up rounds each colour to 16 bits, which shows as bands on the solid.
  const known = new Map<number, number>();
  const gif = GIFEncoder();
  let before: Uint32Array | undefined;
  for (const [i, sheet] of sheets.entries()) {
    await task.report(`Encoding frame ${i + 1} of ${sheets.length}…`);
    const { data, width, height } = pixelsOf(sheet);
    const pixels = new Uint32Array(data.buffer);
    const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
    for (let at = 0; at < pixels.length; at++) {
      const pixel = pixels[at];
      if (pixel === before?.[at]) continue;
      if (!known.has(pixel)) known.set(pixel, nearestColorIndex(colours, data.subarray(4 * at, 4 * at + 3)));
      indices[at] = known.get(pixel)!;
    }
    gif.writeFrame(indices, width, height, {
      palette: i === 0 ? palette : undefined,
      delay: i === sheets.length - 1 ? LAST_FRAME_MS : FRAME_MS,
      transparent: i > 0,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
    before = pixels;
  }
  gif.finish();
  return new Blob([gif.bytes()]);
}
