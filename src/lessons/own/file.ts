import { getLocation } from 'jsonc-parser';
import { decodeFile, normaliseText } from '../../formats/decode';
import { unzipped } from '../../formats/gzip';
import { parseJson } from '../../formats/json';
import { attempt, InputError } from '../../sdp/inputError';
import { checkLessonSize, checkPlayable } from './checks';
import { unpack } from './packed';
import type { Sequence } from './sequence';
import { FORMAT, fromStored, placeOf, toStored } from './stored';

/** How a page that was saved with a lesson holds it. */
const IN_PAGE = /<script data-lesson="(own\.[\w-]+)"/;

export function writeLessonFile(sequence: Sequence): string {
  return `${JSON.stringify(toStored(sequence), null, 2)}\n`;
}

function parseLesson(text: string): unknown {
  const parsed = attempt(() => parseJson(text));
  if (!(parsed instanceof InputError)) return parsed;
  if (!parsed.place?.column) throw parsed;
  const { line, column } = parsed.place;
  const offset = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  throw new InputError(placeOf(getLocation(text, offset).path) + parsed.message);
}

/** A problem's code page can be guessed without harm, but a wrong guess would garble a lesson's words. */
function checkIsUnicode(bytes: Uint8Array, decoded: string): void {
  const isWide = bytes.includes(0);
  const asUtf8 = new TextDecoder().decode(bytes);
  if (isWide || asUtf8 === decoded) return;
  const line = asUtf8.slice(0, asUtf8.indexOf('\ufffd')).split('\n').length;
  throw new InputError('this text is not in Unicode. Save the file as UTF-8.', { line });
}

/** The lesson in a lesson file or a saved page. Null for a file that does not set out to be either. */
export function readLessonFile(content: Uint8Array | string): Sequence | null {
  const decoded = typeof content === 'string' ? content : attempt(() => decodeFile(content));
  if (decoded instanceof InputError) return null;
  const text = normaliseText(decoded).trimEnd();
  if (/^\s*</.test(text)) {
    const id = IN_PAGE.exec(text)?.[1];
    return id ? unpack(id) : null;
  }
  if (!text.includes(FORMAT) && !/"steps"\s*:\s*\[/.test(text)) return null;
  checkLessonSize(text.length);
  if (typeof content !== 'string') checkIsUnicode(unzipped(content), decoded);
  return checkPlayable(fromStored(parseLesson(text)));
}
