import { describe, expect, test } from 'vitest';
import { LESSONS } from '.';
import { PLACEHOLDER } from './facts';
import { formulaFault } from './formulas';
import { paragraphsOf, piecesOf } from './prose';

const tex = String.raw;

describe('formulas', () => {
  test.each([
    tex`\mathcal A^*(y)+Z=C,\;\; ZX=\mu I \succeq 0 \iff \lambda_{\min}(Z)\geq 0`,
    tex`\min_x \left\| \frac{\sqrt{x_1}}{2} \right\|_F \text{ subject to } \operatorname{tr} X \ne 1`,
    tex`\begin{pmatrix} 1 & x \\ x & 1 \end{pmatrix} \in \mathbb S^n_+`,
    tex`\begin{aligned} \log\det Z &= \sum_{i=1}^n \log z_i \\ \nabla f &\to \infty \end{aligned}`,
    tex`\langle C, X\rangle - b^\top y \approx 5\,\% \quad \{ \lVert x\rVert, \lvert y\rvert, \dots \}\ \Delta X`,
  ])('typesets %s', (formula) => expect(formulaFault(formula)).toBeNull());

  test.each(
    tex`href{javascript:0}{x} url{a} includegraphics{a.png} style{position:fixed}{x} class{app}{x} id{root}{x}
      data{a=b}{x} label{root} ref{root} color{red} textcolor{red}{x} colorbox{red}{x} definecolor{a}{RGB}{1,1,1}
      rule{99em}{99em} Huge kern99em hspace{99em} raisebox{99em}{x} mathllap{x} genfrac(){99em}{}{1}{2} tag{1}
      def\a{\a\a}\a gdef\a{x} let\a\rule newcommand{\a}{\a}\a char"41 @char{65} unknown`
      .split(/\s+/)
      .map((command) => `\\${command}`),
  )('refuses %s by name', (formula) => {
    expect(formulaFault(formula)).toBe(`“${/\\[a-zA-Z@]+/.exec(formula)[0]}” is not available in a lesson`);
  });

  test.each([
    [tex`\begin{alignat}{999999999} x \end{alignat}`, /can be begun/],
    [tex`\begin{matrix} 1 \\ [999em] 2 \end{matrix}`, /height/],
    [`${tex`\sqrt{`.repeat(11)}x${'}'.repeat(11)}`, /nested/],
    ['x'.repeat(1001), /limit of 1000/],
    ['5% of x', /per cent/],
    [tex`\frac{1`, /^Unexpected end/],
  ])('refuses %s', (formula, fault) => expect(formulaFault(formula)).toMatch(fault));

  test('every formula of a built-in lesson is typeset', () => {
    const formulas = LESSONS.flatMap(({ steps }) => steps)
      .flatMap(({ text, task }) => [...text, task?.success ?? ''])
      .flatMap(piecesOf)
      .filter(({ isTex }) => isTex)
      .map(({ text }) => text.replace(PLACEHOLDER, '1'));
    expect(formulas.length).toBeGreaterThan(20);
    expect(formulas.filter(formulaFault)).toEqual([]);
  });
});

describe('prose', () => {
  test('an empty line or a displayed formula ends a paragraph', () => {
    expect(paragraphsOf('One\nline.\r\n \r\nThey solve $$a=\nb$$ and $x$$y$.\n')).toEqual([
      'One line.',
      'They solve',
      '$$a= b$$',
      'and $x$$y$.',
    ]);
  });

  test('a dollar sign that is escaped or alone is text', () => {
    expect(piecesOf(tex`\$3 for $x$, or $4`)).toEqual([
      { text: '$3 for ', isTex: false },
      { text: 'x', isTex: true },
      { text: ', or $4', isTex: false },
    ]);
  });
});
