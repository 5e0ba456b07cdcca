import { type JSX, memo } from 'react';
import { formulaFault } from '../../lessons/formulas';
import { FittedTex, Tex } from '../typeset/Tex';

/** All of a lesson's mathematics passes through here, and what may not be typeset stays as it was typed. */
export const Formula = memo(function Formula({
  tex,
  isAlone,
}: {
  tex: string;
  isAlone?: boolean;
}): JSX.Element {
  if (formulaFault(tex)) return <code>{tex}</code>;
  return isAlone ? <FittedTex tex={tex} /> : <Tex tex={tex} />;
});
