import { type JSX, useDeferredValue } from 'react';
import { PLACEHOLDER } from '../../lessons/facts';
import { formulaFault } from '../../lessons/formulas';
import type { OwnStep } from '../../lessons/own/sequence';
import { paragraphsOf, piecesOf } from '../../lessons/prose';
import { StepText } from '../lessons/StepText';

/** The text as it will be played, where that differs from what was typed. */
export function StepPreview({ step: { link, watch, text: typed } }: { step: OwnStep }): JSX.Element | null {
  const source = useDeferredValue(typed);
  if (!/\$|\{\{/.test(source)) return null;
  const text = paragraphsOf(source);
  const fault = text
    .flatMap(piecesOf)
    .map((piece) => piece.isTex && formulaFault(piece.text.replace(PLACEHOLDER, '1')))
    .find(Boolean);
  return (
    <div className="step-preview" role="group" aria-label="Preview">
      <StepText step={{ link, watch, text }} />
      {fault && <p className="warning-note">A formula is shown as typed: {fault}.</p>}
    </div>
  );
}
