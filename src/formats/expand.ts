import { Unzlib } from 'fflate';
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
  return joined(chunks);
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** fflate skips the checksum, and without it one wrong byte could change a number unnoticed. */
export function unzlib(
  compressed: Uint8Array,
  checkSize: (bytes: number) => void,
  damage: string,
): Uint8Array {
  const bytes = expand(compressed, Unzlib, checkSize, damage);
  const view = new DataView(compressed.buffer, compressed.byteOffset, compressed.length);
  if (compressed.length < 6 || view.getUint32(compressed.length - 4) !== adler32(bytes))
    throw new InputError(damage);
  return bytes;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}
