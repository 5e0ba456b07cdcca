import { Inflate } from 'fflate';
import { InputError } from '../sdp/inputError';
import { checkFileSize } from '../sdp/limits';
import { expand, joined } from './expand';

// RFC 1952. fflate checks neither the CRC nor the length, and takes padding for another member.

const DAMAGED = 'the gzip data is damaged or cut short. Fetch the file again.';
const FLAGS = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
/** Each member costs a look at all that follows it. */
const MAX_MEMBERS = 400;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function headerLength(member: Uint8Array): number {
  const flags = member[3];
  let at = flags & FLAGS.extra ? 12 + member[10] + 256 * member[11] : 10;
  for (const flag of [FLAGS.name, FLAGS.comment])
    if (flags & flag) at = member.indexOf(0, at) + 1 || member.length;
  return flags & FLAGS.headerCrc ? at + 2 : at;
}

/** Where the member ends: after the first eight bytes that are its content's CRC and length. */
function endOf(body: Uint8Array, content: Uint8Array): number {
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  const crc = crc32(content);
  for (let at = 2; at + 8 <= body.length; at++)
    if (view.getUint32(at, true) === crc && view.getUint32(at + 4, true) === content.length) return at + 8;
  throw new InputError(DAMAGED);
}

/** The content of a gzipped file; any other as it is. Zeros after the end, as tapes and some servers add, are allowed. */
export function unzipped(file: Uint8Array): Uint8Array {
  checkFileSize(file.length);
  if (!isGzip(file)) return file;
  const members: Uint8Array[] = [];
  let size = 0;
  for (let rest = file; rest.some(Boolean);) {
    if (!isGzip(rest) || rest[2] !== 8) throw new InputError(DAMAGED);
    if (members.length === MAX_MEMBERS)
      throw new InputError(`the gzip file has more members than the limit of ${MAX_MEMBERS}.`);
    const body = rest.subarray(headerLength(rest));
    const content = expand(body, Inflate, (bytes) => checkFileSize(size + bytes), DAMAGED);
    size += content.length;
    members.push(content);
    rest = body.subarray(endOf(body, content));
  }
  return joined(members);
}
