import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate';
import { getLocation } from 'jsonc-parser';
import { unzlib } from '../../formats/expand';
import { fromBase64Url, toBase64Url } from '../../formats/link/data';
import { InputError } from '../../sdp/inputError';
import { checkLessonSize, checkPlayable } from './checks';
import type { Sequence } from './sequence';
import { fromStored, placeOf, toStored } from './stored';

// In a link, the name of an own lesson is the lesson itself: `lesson=own.` and then JSON, zlib, base64url.

const PREFIX = 'own.';
const DAMAGED = 'the link is damaged or cut short. Ask for it again, or for the file.';

export function isOwnLesson(id: string): boolean {
  return id.startsWith(PREFIX);
}

export function pack(sequence: Sequence): string {
  // The steps go last, so that a link that is cut short can say how far it got.
  const { steps, ...rest } = toStored(sequence);
  return PREFIX + toBase64Url(zlibSync(strToU8(JSON.stringify({ ...rest, steps })), { level: 9 }));
}

/** The step in which the readable part of damaged data ends. */
function placeOfDamage(compressed: Uint8Array): string {
  let text = '';
  const stream = new Unzlib((chunk) => checkLessonSize((text += strFromU8(chunk, true)).length));
  try {
    stream.push(compressed);
    return placeOf(getLocation(text, text.length).path);
  } catch {
    return '';
  }
}

function parsePacked(data: string): unknown {
  checkLessonSize(data.length * 0.7);
  // A cut may leave one character too many for a whole byte.
  const compressed = /^[\w-]*$/.test(data) && fromBase64Url(data.length % 4 === 1 ? data.slice(0, -1) : data);
  if (!compressed) throw new InputError(DAMAGED);
  try {
    return JSON.parse(strFromU8(unzlib(compressed, checkLessonSize, DAMAGED)));
  } catch (error) {
    if (error instanceof InputError && error.message !== DAMAGED) throw error;
    throw new InputError(placeOfDamage(compressed) + DAMAGED);
  }
}

export function unpack(id: string): Sequence {
  return checkPlayable(fromStored(parsePacked(id.slice(PREFIX.length))));
}

/** The hash of the shortest link that plays a lesson. */
export function lessonHash(id: string): string {
  return `#v=1&lesson=${id}`;
}
