import { InputError } from '../sdp/inputError';

type Inflater = new (receive: (chunk: Uint8Array) => void) => {
  push(chunk: Uint8Array, isLast: boolean): void;
};

/** Deflate expands at most a thousandfold, so this overshoots a limit by at most a megabyte. */
const CHUNK = 1024;

/** Decompresses piece by piece, so that `checkSize` can refuse a bomb before it is allocated. */
export function expand(
  compressed: Uint8Array,
  Stream: Inflater,
  checkSize: (bytes: number) => void,
  damage: string,
): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Stream((chunk) => {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < compressed.length; at += CHUNK) {
      stream.push(compressed.subarray(at, at + CHUNK), at + CHUNK >= compressed.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(damage);
  }
  const whole = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
