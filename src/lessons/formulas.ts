import temml from 'temml';
import { messageOf } from '../sdp/inputError';
import { quote } from '../text/numbers';

// A lesson may come from a stranger. Its formulas may use symbols and the commands listed here, none of which takes a
// colour, a length, a count or an address, or defines another. Whatever Temml gains later is refused until it is listed.

const COMMANDS = new Set(
  String.raw`frac dfrac tfrac binom sqrt over choose overset underset stackrel substack boxed not
  left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr
  mathbb mathbf mathcal mathfrak mathit mathrm mathscr mathsf mathtt boldsymbol bm rm bf it cal
  text textbf textit textrm texttt emph operatorname mathop mathbin mathrel mathord limits nolimits
  displaystyle textstyle hat widehat tilde widetilde bar vec dot ddot check overline underline overbrace underbrace
  xrightarrow xleftarrow dots ldots cdots vdots ddots colon iff implies impliedby ne neq notin coloneqq
  R N Z tr Tr rank norm abs bra ket braket argmin argmax liminf limsup bmod pmod mod begin end hline quad qquad , : ; ! \ { } | % # & _ $`.split(
    /\s+/,
  ),
).add(' ');
const SYMBOL_TYPES = new Set(['atom', 'mathord', 'textord', 'op', 'delimiter']);
const ENVIRONMENT = /^\s*\{([pbBvV]?matrix|smallmatrix|array|cases|aligned|gathered)\}/;
const MAX_LENGTH = 1000;
const MAX_DEPTH = 10;

function isSymbol(command: string): boolean {
  try {
    const nodes: { type: string }[] = temml.__parse(command, { throwOnError: true });
    return nodes.length === 1 && SYMBOL_TYPES.has(nodes[0].type);
  } catch {
    return false;
  }
}

function depthOf(tex: string): number {
  let depth = 0;
  let deepest = 0;
  for (const [token] of tex.matchAll(/\\.|[{}]/g)) {
    if (token === '{') deepest = Math.max(deepest, ++depth);
    else if (token === '}') depth--;
  }
  return deepest;
}

/** Why a formula is not typeset, or null if it is. */
export function formulaFault(tex: string): string | null {
  if (tex.length > MAX_LENGTH) return `it is past the limit of ${MAX_LENGTH} characters`;
  if (depthOf(tex) > MAX_DEPTH) return `its braces are nested past the limit of ${MAX_DEPTH}`;
  for (const { 0: token, 1: name, index } of tex.matchAll(/\\([a-zA-Z@]+|[^])|%/g)) {
    const rest = tex.slice(index + token.length);
    if (token === '%') return 'a per cent sign is written \\%';
    if (!COMMANDS.has(name) && !isSymbol(token)) return `${quote(token)} is not available in a lesson`;
    if (name === 'begin' && !ENVIRONMENT.test(rest))
      return 'only matrices, array, cases, aligned and gathered can be begun';
    if (name === '\\' && /^[\s*]*\[/.test(rest)) return 'a row cannot be given a height';
  }
  try {
    temml.renderToString(tex, { throwOnError: true, displayMode: true });
    return null;
  } catch (error) {
    return messageOf(error)
      .replace(/ at (position|end of input)[^]*/, '')
      .trim();
  }
}
