const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function superscript(exponent: number): string {
  return String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)]);
}

export interface Scientific {
  /** Empty where the number is a plain power of ten. */
  mantissa: string;
  /** Null where the number reads best without one. */
  exponent: number | null;
}

export function toScientific(value: number, digits: number): Scientific {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-3 && size < 10 ** Math.max(digits, 5))) {
    return { mantissa: String(rounded), exponent: null };
  }
  const [mantissa, exponent] = rounded.toExponential().split('e');
  return { mantissa: mantissa === '1' ? '' : mantissa, exponent: Number(exponent) };
}

/** A number for a sentence: 0.25, −3.1 × 10⁻⁸. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'undefined' : value > 0 ? '∞' : '−∞';
  const { mantissa, exponent } = toScientific(value, digits);
  const power = exponent === null ? '' : `${mantissa && '\u00a0×\u00a0'}10${superscript(exponent)}`;
  return mantissa.replace('-', '−') + power;
}

/** Only the digits of `value` that an uncertainty of `error` leaves standing. */
export function formatWithin(value: number, error: number): string {
  if (Math.abs(value) <= error) return '0';
  const digits = Math.floor(Math.log10(Math.abs(value))) + 1 - Math.ceil(Math.log10(2 * error));
  return formatNumber(value, Math.min(Math.max(digits, 1), 14));
}

export function formatCount(count: number): string {
  return count < 1e10 ? String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',') : formatNumber(count, 2);
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : nouns}`;
}

/** The shortest text that reads back as exactly `value`. */
export function exactText(value: number): string {
  const size = Math.abs(value);
  return (size !== 0 && size < 1e-4 ? value.toExponential() : String(value)).replace('e+', 'e');
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

export function normaliseMinus(text: string): string {
  return text.replace(/[−–‐‑]/g, '-');
}

/** A finite decimal number, with a Fortran exponent or a typeset minus if need be; otherwise null. */
export function parseDecimal(text: string): number | null {
  const plain = normaliseMinus(text);
  if (!DECIMAL.test(plain)) return null;
  const value = Number(plain.replace(/d/i, 'e'));
  return Number.isFinite(value) ? value : null;
}

/** What people type in a field: `1e-3`, `0,5`, `1/3`, `10^-8`. */
export function parseTyped(text: string): number | null {
  const terms = text
    .split('/')
    .map((term) => parseDecimal(term.trim().replace(',', '.').replace(/^10\^/, '1e')));
  const [numerator, denominator = 1] = terms;
  if (terms.length > 2 || numerator === null || denominator === null) return null;
  return Number.isFinite(numerator / denominator) ? numerator / denominator : null;
}

/** A piece of someone's input, short and printable enough for a message. */
export function quote(text: string): string {
  const printable = text.slice(0, 40).replace(/\p{C}/gu, '�');
  return `“${printable}${text.length > 40 ? '…' : ''}”`;
}
