import type { JSX } from 'react';
import { texNumber } from '../../formats/tex';
import type { FactSource } from '../../lessons/comparison';
import { PLACEHOLDER } from '../../lessons/facts';
import { isDisplayed, piecesOf } from '../../lessons/prose';
import { formatCount, formatNumber } from '../../text/numbers';
import { Formula } from './Formula';
import './paragraph.css';

const MAX_DIGITS = 16;

/** Words with $TeX$ and {{facts}}, or one $$displayed formula$$. */
export function Paragraph({ text, factOf }: { text: string; factOf: FactSource }): JSX.Element {
  const fill = (piece: string, isTex: boolean): string =>
    piece.replace(PLACEHOLDER, (_, reference: string, digits?: string) => {
      const value = factOf(reference);
      if (typeof value !== 'number') return isTex ? '{\\ldots}' : '…';
      if (Number.isInteger(value) && !digits) return formatCount(value);
      return (isTex ? texNumber : formatNumber)(value, Math.min(Number(digits) || 3, MAX_DIGITS));
    });
  const isAlone = isDisplayed(text);
  const pieces = piecesOf(text).map(({ text: piece, isTex }, i) =>
    isTex ? <Formula key={i} tex={fill(piece, true)} isAlone={isAlone} /> : fill(piece, false),
  );
  return isAlone ? <div className="paragraph">{pieces}</div> : <p className="paragraph">{pieces}</p>;
}
