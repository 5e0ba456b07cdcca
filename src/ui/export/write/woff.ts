import { unzlibSync } from 'fflate';

const WOFF = { header: 44, entry: 20 };
const TRUE_TYPE = { header: 12, entry: 16 };

/** The TrueType font inside a WOFF 1.0 file, which is the same tables, each compressed by itself. */
export function trueTypeOf(woff: ArrayBuffer): Uint8Array {
  const source = new DataView(woff);
  const count = source.getUint16(12);
  const font = new Uint8Array(source.getUint32(16));
  const target = new DataView(font.buffer);
  const power = Math.floor(Math.log2(count));
  target.setUint32(0, source.getUint32(4));
  [count, 16 << power, power, 16 * count - (16 << power)].forEach((value, i) =>
    target.setUint16(4 + 2 * i, value),
  );

  let offset = TRUE_TYPE.header + count * TRUE_TYPE.entry;
  for (let table = 0; table < count; table++) {
    const [name, start, packedLength, length, checksum] = [0, 4, 8, 12, 16].map((field) =>
      source.getUint32(WOFF.header + table * WOFF.entry + field),
    );
    const packed = new Uint8Array(woff, start, packedLength);
    font.set(packedLength < length ? unzlibSync(packed) : packed, offset);
    [name, checksum, offset, length].forEach((value, i) =>
      target.setUint32(TRUE_TYPE.header + table * TRUE_TYPE.entry + 4 * i, value),
    );
    offset += 4 * Math.ceil(length / 4);
  }
  return font;
}
