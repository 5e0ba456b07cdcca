import { escapeTex, texMatrix, texName } from '../tex';
import { IMPLIED } from './names/ranges';
import { appliedName } from './names/spelling';
import type { Token } from './syntax/tokens';
import { isCall, type Node } from './syntax/tree';

/** Stands for the mark of an adjoint, which is T in a real problem and * in a complex one. */
export const ADJOINT = '\\adjoint';

const MAX_TERMS_SHOWN = 24;

const SIGNS: Record<string, [between: string, betweenMatrices?: string]> = {
  '>=': ['\\ge', '\\succeq'],
  '<=': ['\\le', '\\preceq'],
  '>': ['>', '\\succ'],
  '<': ['<', '\\prec'],
  '⪰': ['\\succeq'],
  '⪯': ['\\preceq'],
  '≻': ['\\succ'],
  '≺': ['\\prec'],
  '.>=': ['\\ge'],
  '.<=': ['\\le'],
  '!=': ['\\ne'],
  '=': ['='],
  ':=': ['='],
};

const BUILTINS: Record<string, string> = { I: 'I', J: 'J', i: '\\mathrm i', pi: '\\pi', ones: '\\mathbf 1' };
const NORMS: Record<string, string> = {
  norm: '',
  norm_fro: '_F',
  norm_nuc: '_*',
  norm_1: '_1',
  norm_inf: '_\\infty',
};
const OPERATORS: Record<string, string> = {
  lambda_max: '\\lambda_{\\max}',
  lambda_min: '\\lambda_{\\min}',
  sigma_max: '\\sigma_{\\max}',
  log_det: '\\log\\det',
  he: '\\operatorname{He}',
  real: '\\operatorname{Re}',
  imag: '\\operatorname{Im}',
};

function bracketed(tex: string): string {
  return /\\(begin|[td]?frac|sum)/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`;
}

function isLoose(tree: Node): boolean {
  return tree.kind === 'sum' || tree.kind === 'series' || isCall(tree, '•', '⊗');
}

function factor(tree: Node): string {
  return isLoose(tree) ? bracketed(texTree(tree)) : texTree(tree);
}

/** What a superscript is put on. */
function base(tree: Node): string {
  const isTight =
    !isLoose(tree) && tree.kind !== 'product' && !isCall(tree, "'", '^T', '^', 'tr', 'det', 'log_det', 'log');
  return isTight ? `{${texTree(tree)}}` : `{${bracketed(texTree(tree))}}`;
}

function list(trees: readonly Node[]): string {
  return trees.map((tree) => texTree(tree)).join(',');
}

/** `matrixSigns` are the relations that are written with curved signs, however they were typed. */
export function texTree(tree: Node, matrixSigns?: ReadonlySet<Token>): string {
  const { text, args, operators } = tree;
  switch (tree.kind) {
    case 'number':
      return text.replace(
        /^(.*)e\+?(-?)0*(\d+)$/i,
        (_, mantissa, sign, power) => `${mantissa === '1' ? '' : `${mantissa}{\\times}`}10^{${sign}${power}}`,
      );
    case 'name':
      return texName(text);
    case 'builtin':
      return BUILTINS[text];
    case 'mirror':
      return '\\ast';
    case 'sum':
      return (
        args
          .slice(0, MAX_TERMS_SHOWN)
          .map(
            (term, k) =>
              (k === 0 && operators[0].text === '+' ? '' : operators[k].text) +
              (term.kind === 'sum' ? factor(term) : texTree(term)),
          )
          .join('') + (args.length > MAX_TERMS_SHOWN ? '+\\cdots' : '')
      );
    case 'product':
      return product(tree);
    case 'chain':
      return args
        .map(
          (side, k) =>
            (k > 0
              ? `${SIGNS[operators[k - 1].text].at(matrixSigns?.has(operators[k - 1]) ? -1 : 0)} `
              : '') + texTree(side),
        )
        .join('');
    case 'index':
      return `{${texName(text)}}_{${args.map((arg) => texTree(arg)).join(args.every((arg) => arg.text.length === 1 && arg.args.length === 0) ? '' : ',')}}`;
    case 'range':
      return args.map((end) => texTree(end)).join('{:}') || '{:}';
    case 'matrix':
      if (text === '()' && args.length <= 8) return bracketed(list(args));
      if (text === '{}' && args.length <= 8) return `\\{${list(args)}\\}`;
      return texMatrix(
        args.map((row) => row.args),
        (cell) => texTree(cell),
      );
    case 'row':
      return args.length > 1 ? `(${list(args)})` : list(args);
    case 'series':
      return `${series(tree)}${args[0].kind === 'series' ? texTree(args[0]) : factor(args[0])}`;
    case 'loop':
      if (args[1].kind === 'extent') return texTree(args[0]);
      return args[1].kind === 'range'
        ? `${texTree(args[0])}=${args[1].args.map((end) => texTree(end)).join(',\\dots,')}`
        : `${texTree(args[0])}\\in ${texTree(args[1])}`;
    default:
      return call(tree);
  }
}

/** The loops that the author wrote. */
export function texLoops(loops: readonly Node[], joint = ',\\;'): string {
  return loops
    .filter(({ text }) => text !== IMPLIED)
    .map((loop) => texTree(loop))
    .join(joint);
}

function series({ text, args: [, ...loops] }: Node): string {
  const range =
    loops.length === 1 &&
    loops[0].kind === 'loop' &&
    loops[0].args[1].kind === 'range' &&
    text === 'sum' &&
    loops[0].args[1].args;
  const scripts = range
    ? `_{${texTree(loops[0].args[0])}=${texTree(range[0])}}^{${texTree(range[1])}}`
    : `_{${texLoops(loops, ',')}}`;
  return `{\\textstyle\\${text}${scripts}}\\,`;
}

function product({ args, operators }: Node): string {
  return args.slice(0, MAX_TERMS_SHOWN).reduce((tex, tree, k) => {
    const operator = operators[k].text;
    // A sum at the end of a product runs to its end, and needs no brackets.
    const next = tree.kind === 'series' && k === args.length - 1 ? texTree(tree) : factor(tree);
    if (k === 0) return next;
    if (operator === '/' && k === 1 && tree.kind === 'number' && args[0].kind === 'number')
      return `\\tfrac{${tex}}{${next}}`;
    if (operator === '/') return `${tex}/${tree.kind === 'product' ? bracketed(next) : next}`;
    const joint =
      operator === '.*'
        ? '\\circ '
        : operator === './'
          ? '\\oslash '
          : /^(\{*[\d.]|\\tfrac)/.test(next)
            ? '\\cdot '
            : operators[k - 1].text === '/' || isCall(args[k - 1], 'tr', 'det', 'log', 'log_det')
              ? '\\,'
              : ' ';
    return tex + joint + next;
  }, '');
}

function call(tree: Node): string {
  const { text, args } = tree;
  const [first, second] = args;
  const applied = appliedName(tree);
  if (applied) return texName(applied) + bracketed(list(args));
  if (text === 'ket') return `|{${tree.place.text}}\\rangle`;
  if (text === "'" || text === '^T') return `${base(first)}^{${text === "'" ? ADJOINT : '\\mathsf T'}}`;
  if (text === '^' || text === '.^')
    return `${base(first)}^{${text === '^' ? '' : '\\circ '}${texTree(second)}}`;
  if (text === '•' || text === '⊗')
    return `${factor(first)}\\${text === '•' ? 'bullet' : 'otimes'} ${factor(second)}`;
  if (text === 'dot') return `\\left\\langle ${list(args)}\\right\\rangle `;
  if (text === 'abs') return `\\lvert ${list(args)}\\rvert `;
  if (text === 'sqrt') return `\\sqrt{${list(args)}}`;
  if (text === 'trace_inv') return `\\operatorname{tr}${base(first)}^{-1}`;
  if (text === 'det_rootn') return `(\\det ${factor(first)})^{${second ? texTree(second) : '1/n'}}`;
  if (Object.hasOwn(NORMS, text)) return `\\lVert ${list(args)}\\rVert${NORMS[text]} `;
  const name = OPERATORS[text] ?? `\\operatorname{${escapeTex(text)}}`;
  const isBare = /^(tr|det|log|log_det)$/.test(text) && first.kind === 'name';
  return `${name} ${isBare ? list(args) : bracketed(list(args))}`;
}
