import type { Trait } from './tree';

// The words of the language. None is reserved: each is a word only where a variable of that name could not stand.

function byAlias<Name extends string>(aliases: Record<Name, string>): ReadonlyMap<string, Name> {
  return new Map(
    (Object.entries(aliases) as [Name, string][]).flatMap(([name, others]) =>
      [name, ...others.split(' ').filter(Boolean)].map((alias) => [alias, name]),
    ),
  );
}

const FUNCTION_ALIASES = {
  tr: 'trace',
  diag: 'diagm',
  blkdiag: 'blockdiag block_diag',
  sum: '',
  dot: 'inner',
  transpose: '',
  he: '',
  conj: '',
  real: 're',
  imag: 'im',
  vec: '',
  kron: '',
  toeplitz: '',
  inv: '',
  diff: '',
  polynomial: '',
  partial_trace: 'ptrace',
  partial_transpose: '',
  ones: '',
  zeros: '',
  eye: 'identity',
  sqrt: '',
  abs: '',
  max: 'maximum',
  min: 'minimum',
  norm: '',
  norm_fro: '',
  norm_nuc: 'nuclearnorm',
  sigma_max: 'σ_max opnorm',
  lambda_max: 'λ_max λmax lambdamax eigmax',
  lambda_min: 'λ_min λmin lambdamin eigmin',
  sum_squares: 'sum_square sumsquares',
  quad_form: '',
  quad_over_lin: '',
  matrix_frac: '',
  trace_inv: 'tr_inv',
  geo_mean: 'geomean',
  det_rootn: 'rootdet',
  log_det: 'logdet',
  det: '',
  log: 'ln',
  exp: '',
  sin: '',
  cos: '',
  rank: '',
};

export type FunctionName = keyof typeof FUNCTION_ALIASES;
export const FUNCTION_NAMES = Object.keys(FUNCTION_ALIASES) as FunctionName[];
const FUNCTIONS = byAlias(FUNCTION_ALIASES);

export function functionNamed(word: string): FunctionName | undefined {
  return FUNCTIONS.get(word.toLowerCase());
}

/** These need no brackets: tr X, log det A. */
export const PREFIX_FUNCTIONS: readonly FunctionName[] = [
  'tr',
  'diag',
  'det',
  'log',
  'log_det',
  'lambda_max',
  'lambda_min',
  'real',
  'imag',
  'rank',
];

export const TRAITS = byAlias<Trait | 'integer'>({
  symmetric: 'sym',
  hermitian: '',
  general: 'nonsymmetric unsymmetric full',
  diagonal: '',
  toeplitz: '',
  hankel: '',
  skew: 'antisymmetric',
  real: '',
  complex: '',
  scalar: 'scalars',
  vector: 'vectors',
  matrix: 'matrices',
  rectangular: '',
  semidefinite: 'psd',
  definite: '',
  nonnegative: 'nonneg',
  sos: '',
  integer: 'binary boolean',
});

export const GOAL = /^(?:(max|min)(?:imi[sz]e)?|(inf|sup))(?:_(\w+))?$/i;
export const DECLARES = /^(find|variables?|var|over)$/i;
export const DEFINES = /^(where|with|given|let)$/i;
export const ENTRYWISE = /^(entry|element|component)wise$/i;
/** Words that end an expression when something follows them. */
export const CONNECTIVES = /^(for|forall|if|in|is|are|be|and|over|where|with|given)$/i;
