import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { StreamLanguage } from '@codemirror/language';
import { PATTERNS } from '../../formats/language/syntax/tokens';
import {
  CONNECTIVES,
  DECLARES,
  DEFINES,
  FUNCTION_NAMES,
  functionNamed,
  GOAL,
  TRAITS,
} from '../../formats/language/syntax/words';

const [COMMENT, GIVEN, NUMBER, NAME] = [PATTERNS.comment, PATTERNS.given, PATTERNS.number, PATTERNS.name].map(
  (pattern) => new RegExp(`^(?:${pattern})`, 'iu'),
);

/** Colours by the look of a word. What it means is the parser's business. */
export const language = StreamLanguage.define({
  token(stream) {
    if (stream.eatSpace()) return null;
    if (stream.match(COMMENT)) return 'comment';
    if (stream.match(GIVEN)) return 'keyword';
    if (stream.match(NUMBER)) return 'number';
    if (stream.match(/^\\[a-zA-Z]+/)) return 'typeName';
    if (!stream.match(NAME)) return (stream.next(), null);
    const word = stream.current();
    if (functionNamed(word) && (stream.peek() === '(' || !GOAL.test(word))) return 'typeName';
    return [GOAL, DECLARES, DEFINES, CONNECTIVES].some((words) => words.test(word)) ||
      TRAITS.has(word.toLowerCase())
      ? 'keyword'
      : null;
  },
  languageData: { commentTokens: { line: '#' } },
});

const WORDS =
  'minimize,maximize,subject to,find,where,symmetric,Hermitian,Toeplitz,Hankel,diagonal,general,complex,vector,scalar,nonnegative,entrywise,SOS';
const SIGNS = {
  succeq: '⪰',
  preceq: '⪯',
  succ: '≻',
  prec: '≺',
  bullet: '•',
  otimes: '⊗',
  gamma: 'γ',
  lambda: 'λ',
  alpha: 'α',
  rho: 'ρ',
};

const COMPLETIONS: Completion[] = [
  ...WORDS.split(',').map((label) => ({ label, boost: 1 })),
  ...[...FUNCTION_NAMES, 'trace'].map((label) => ({ label, apply: `${label}(`, detail: '(…)' })),
  ...Object.entries(SIGNS).map(([label, sign]) => ({ label, apply: sign, detail: sign })),
];

/** The words of the language and the author's own longer names, from the second letter on. */
export function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\\a-zA-Z_]\w*/);
  if (
    word?.text[0] === '\\' ||
    context.matchBefore(/[#%].*/) ||
    (!context.explicit && (word?.text.length ?? 0) < 2)
  )
    return null;
  const typed = word?.text.toLowerCase() ?? '';
  const known = new Set([word?.text, ...COMPLETIONS.map(({ label }) => label), 'subject']);
  const own = new Set(
    context.state.doc
      .sliceString(0, 20_000)
      .replace(/[#%].*|\\\w+/g, '')
      .match(/\p{L}[\p{L}\d_]{3,}/gu),
  );
  const options = [
    ...COMPLETIONS,
    ...[...own].filter((name) => !known.has(name)).map((label) => ({ label })),
  ];
  // By their first letters only: PA is a product, and no short form of partial_trace.
  const fitting = options.filter(
    ({ label }) =>
      label.startsWith(word?.text ?? '') || (typed.length > 2 && label.toLowerCase().startsWith(typed)),
  );
  return { from: word?.from ?? context.pos, options: fitting, filter: false };
}
