import { fontOf, widthOf } from './sheet/fonts';

/** A longer stretch without a space may be broken anywhere. */
const WORD = /[^ ]{1,40} */gu;
const MAX_LINES = 4;

/**
 * `text` in lines no wider than `width`, the first of them from `indent` on, and where the last one ends. Lines that
 * would crowd the figure out give way to an ellipsis.
 */
export function wrap(
  text: string,
  width: number,
  size: number,
  indent = 0,
): { lines: string[]; end: number } {
  const font = fontOf({ size });
  const lines = [''];
  const endWith = (more: string): number =>
    (lines.length === 1 ? indent : 0) + widthOf(lines.at(-1) + more, font);
  for (const word of text.replaceAll(' = ', '\u00a0=\u00a0').match(WORD) ?? []) {
    if (endWith(`${word}…`) <= width) lines[lines.length - 1] += word;
    else if (lines.length < MAX_LINES) lines.push(word);
    else {
      lines[lines.length - 1] += '…';
      break;
    }
  }
  return { lines, end: endWith('') };
}
