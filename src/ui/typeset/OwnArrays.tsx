import { type JSX, useCallback, useState } from 'react';
import { type Affine, writeAffine } from '../../formats/linearText';
import { cellsOf, isGramMatrix, roundedPolynomials } from '../../formats/ownResult';
import { texMatrix, texName } from '../../formats/tex';
import type { OwnValue } from '../../sdp/origin';
import { nameLabel } from '../../text/names';
import { Rich } from './Rich';
import { FittedTex } from './Tex';

/** The rest is left to the JSON export. */
const MOST = { values: 4, order: 8, entries: 24, terms: 60 };

function labelOf(words: string, joint: string): string {
  return words
    .replace(/[^\s^]+/g, nameLabel)
    .replace(/\^(\d+)/g, '^{$1}')
    .replaceAll(' ', joint);
}

function polynomialText(value: OwnValue, decimals: number): string {
  // A hair space keeps the letters of a monomial apart, so that each is set in italics.
  const notation = { number: String, name: (monomial: string) => labelOf(monomial, '\u200a'), space: ' ' };
  const write = (terms: Affine): string => writeAffine(terms, notation).replace(/([-+]) /g, '$1\u00a0');
  const polynomials = roundedPolynomials(value, decimals).map(write);
  return (
    (isGramMatrix(value) ? polynomials.map((text) => `(${text})^{2}`).join(' +\u00a0') : polynomials[0]) ||
    '0'
  );
}

function fits(value: OwnValue, decimals: number): boolean {
  const { real, monomials } = value;
  if (monomials)
    return roundedPolynomials(value, decimals).reduce((sum, { size }) => sum + size, 0) <= MOST.terms;
  return real[0].length === 1
    ? real.length <= MOST.entries
    : Math.max(real.length, real[0].length) <= MOST.order;
}

function roundedCells(value: OwnValue, decimals: number): string[][] {
  return cellsOf(value, (entry) => String(Number(Number(entry.toFixed(decimals)).toPrecision(6))));
}

/** It gives up decimals until it fits its column, though not the second digit of its largest entry. */
function Matrix({ value, decimals: most }: { value: OwnValue; decimals: number }): JSX.Element {
  const [decimals, setDecimals] = useState(most);
  const shorten = useCallback(() => setDecimals(decimals - 1), [decimals]);
  const largest = Math.max(...[value.real, value.imaginary ?? []].flat(2).map(Math.abs));
  if (decimals < most && (decimals < 0 || largest * 10 ** decimals < 9.5))
    return <p className="remark">Export the iterates as JSON for {value.name}.</p>;
  const entries = texMatrix(roundedCells(value, decimals), (cell) => cell.replace(/i$/, '\\mathrm i'));
  return <FittedTex tex={`${texName(value.name)}\\approx${entries}`} onOverflow={shorten} />;
}

/** A matrix is set in TeX. Vectors and polynomials are text, which wraps. */
function Shown({ value, decimals }: { value: OwnValue; decimals: number }): JSX.Element {
  const cells = roundedCells(value, decimals);
  if (!value.monomials && cells[0].length > 1)
    return <Matrix key={`${decimals} ${cells}`} value={value} decimals={decimals} />;
  const text = value.monomials
    ? polynomialText(value, decimals)
    : cells.length > 1
      ? `(${cells.join(', ')})`
      : cells[0][0];
  return (
    <p>
      <Rich text={`${labelOf(value.name, ' ')} ≈ ${text}`.replaceAll('-', '−')} />
    </p>
  );
}

/** Vectors, matrices, and the squares of a sum of squares. */
export function OwnArrays({ values, decimals }: { values: OwnValue[]; decimals: number }): JSX.Element {
  const shown = values.filter((value) => fits(value, decimals)).slice(0, MOST.values);
  const others = values
    .filter((value) => !shown.includes(value))
    .map(({ name, monomials }) => (monomials ? `the terms of ${name}` : name));
  return (
    <div className="arrays" role="group" aria-label="Values of the variables">
      {shown.map((value, k) => (
        <Shown key={k} value={value} decimals={decimals} />
      ))}
      {others.length > 0 && (
        <p className="remark">
          Export the iterates as JSON for {others.slice(0, MOST.values).join(', ')}
          {others.length > MOST.values ? ' and the rest' : ''}.
        </p>
      )}
    </div>
  );
}
