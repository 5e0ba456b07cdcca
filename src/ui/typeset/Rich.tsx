import { Fragment, type JSX, memo, type SVGProps } from 'react';
import { segmentsOf } from './segments';

export const Rich = memo(function Rich({ text }: { text: string }): JSX.Element {
  // A formula is not broken across lines.
  const pieces = segmentsOf(text.replace(/ ([=≈≤⪰]) /g, '\u00a0$1\u00a0')).map(
    ({ text: piece, isItalic, script }, i) => {
      const Script = script ?? Fragment;
      return <Script key={i}>{isItalic ? <i>{piece}</i> : piece}</Script>;
    },
  );
  return <>{pieces}</>;
});

const SCRIPT_SIZE = 0.75;
const SHIFT = { sub: 0.2, sup: -0.38 };

/** The same in SVG, centred on y. Scripts move by dy, because Firefox ignores baseline-shift. */
export const Label = memo(function Label({
  text,
  ...props
}: { text: string } & SVGProps<SVGTextElement>): JSX.Element {
  const segments = segmentsOf(text);
  const shifts = segments.map(({ script }) => 0.3 + (script ? SHIFT[script] : 0));
  return (
    <text {...props}>
      {segments.map(({ text: piece, isItalic, script }, i) => (
        <tspan
          key={i}
          dy={`${((shifts[i] - (shifts[i - 1] ?? 0)) / (script ? SCRIPT_SIZE : 1)).toFixed(3)}em`}
          fontSize={script ? `${SCRIPT_SIZE}em` : undefined}
          fontStyle={isItalic ? 'italic' : undefined}
        >
          {piece}
        </tspan>
      ))}
    </text>
  );
});
