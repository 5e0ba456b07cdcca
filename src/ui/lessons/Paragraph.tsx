import type { JSX } from 'react';
import { texNumber } from '../../formats/tex';
import type { FactSource } from '../../lessons/comparison';
import { PLACEHOLDER } from '../../lessons/facts';
import { formatCount, formatNumber } from '../../text/numbers';
import { FittedTex, Tex } from '../typeset/Tex';

/** Words with $TeX$ and {{facts}}, or one $$displayed formula$$. */
export function Paragraph({ text, factOf }: { text: string; factOf: FactSource }): JSX.Element {
  const fill = (piece: string, isTex: boolean): string =>
    piece.replace(PLACEHOLDER, (_, reference: string, digits?: string) => {
      const value = factOf(reference);
      if (typeof value !== 'number') return isTex ? '\\ldots' : '…';
      if (Number.isInteger(value) && !digits) return formatCount(value);
      return (isTex ? texNumber : formatNumber)(value, Number(digits ?? 3));
    });
  if (text.startsWith('$$')) return <FittedTex tex={fill(text.slice(2, -2), true)} />;
  return (
    <p>
      {text
        .split('$')
        .map((piece, i) => (i % 2 === 1 ? <Tex key={i} tex={fill(piece, true)} /> : fill(piece, false)))}
    </p>
  );
}
