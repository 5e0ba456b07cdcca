import { InputError } from '../sdp/inputError';
import { refuseForeignBytes } from './foreign';
import { unzipped } from './gzip';

function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

/** The text of a file however it was saved: UTF-8, UTF-16 or UTF-32, a Western code page, or gzipped. */
export function decodeFile(file: Uint8Array): string {
  const bytes = unzipped(file);
  refuseForeignBytes(bytes);
  const text = decodeText(bytes);
  if (text.includes('\0'))
    throw new InputError('this is a binary file, and no MATLAB file that can be read here.');
  return text;
}

function decodeText(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return decodeUtf32(bytes);
  // Every format starts with ASCII, so a zero byte gives away UTF-16 that has no byte-order mark.
  if (startsWith(bytes, 0xff, 0xfe) || (bytes[0] > 0 && bytes[1] === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(bytes, 0xfe, 0xff) || (bytes[0] === 0 && bytes[1] > 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // The guess can only affect names and comments: digits are the same in every code page.
    return new TextDecoder('windows-1252').decode(
      bytes.subarray(startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0),
    );
  }
}

function decodeUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters: string[] = [];
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    characters.push(String.fromCodePoint(Math.min(view.getUint32(at, bytes[0] === 0xff), 0x10ffff)));
  }
  return characters.join('');
}

/** One kind of line end, and none of the invisible characters and code fences that editors and chats leave behind. */
export function normaliseText(text: string): string {
  // oxlint-disable-next-line no-control-regex -- Ctrl-Z ends old DOS files
  return text.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(/[\ufeff\u200b\u001a]|^```\w*$/gm, '');
}
