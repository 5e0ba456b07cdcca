import { InputError } from '../sdp/inputError';
import { checkFileSize, checkMagnitude, checkNesting, LIMITS } from '../sdp/limits';
import { normaliseMinus, parseDecimal, plural, quote } from '../text/numbers';
import { normaliseText } from './decode';

/** One way to read pasted text as a matrix. */
export interface MatrixReading {
  label: string;
  rows: number[][];
}

type Cells = string[][];

/** A way of writing numbers: the same number with a decimal point, or null if the text is not in this style. */
interface NumberStyle {
  label: string;
  plain(text: string): string | null;
}

const POINT: NumberStyle = { label: 'Commas separate entries', plain: (text) => text };
const DECIMAL_COMMA: NumberStyle = {
  label: 'Commas are decimal commas',
  plain: (text) =>
    !text.includes('.') || /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(text)
      ? text.replaceAll('.', '').replace(',', '.')
      : null,
};
const THOUSANDS: NumberStyle = {
  label: 'Commas group thousands',
  plain: (text) =>
    !text.includes(',') || /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text)
      ? text.replaceAll(',', '')
      : null,
};

/**
 * Reads a matrix as MATLAB, NumPy, Julia, LaTeX or a spreadsheet writes it. More than one result means that the
 * text is ambiguous, and its owner must be asked.
 */
export function readMatrixText(source: string): MatrixReading[] {
  checkFileSize(source.length);
  if (source.length > 30 * LIMITS.order ** 2)
    throw new InputError(`this is past the limit of a matrix of order ${LIMITS.order}.`);
  const text = normaliseMinus(normaliseText(source));
  if (/\.\.\.|[…⋮⋱]|\\[cdlv]dots/.test(text.replace(/\.\.\.[ \t]*\n/g, ' '))) {
    throw new InputError('some entries were left out when this matrix was printed. Print it in full.');
  }
  if (/Columns? \d+/.test(text))
    throw new InputError('MATLAB printed this matrix in pieces. Paste mat2str(M) instead.');
  if (/\\\\|\\begin|&/.test(text)) return [{ label: 'LaTeX', rows: toNumbers(latexCells(text), POINT) }];
  if (text.includes('[')) return [{ label: 'Brackets', rows: toNumbers(bracketCells(text), POINT) }];
  return readTable(text);
}

function latexCells(text: string): Cells {
  const body =
    /\\begin\{(?:array\}\s*\{[^}]*|\w*matrix\*?)\}(?:\[[lcr]\])?([^]*?)(?:\\end\{|$)/.exec(text)?.[1] ?? text;
  const clean = (cell: string): string =>
    cell
      .replace(/\\[tdc]?frac\s*(?:\{([^{}]{1,40})\}|(\d))\s*(?:\{([^{}]{1,40})\}|(\d))/g, '$1$2/$3$4')
      .replace(/\\(?:times|cdot)\s*10\^/g, 'e')
      .replace(/\\phantom\{[^}]{0,9}\}|\\hline|\\[,;! ]|[\s$~]/g, '')
      .replace('{,}', '.')
      .replace(/[{}]/g, '');
  const rows = body.split(/\\\\(?:\[[^\]]{0,20}\])?/).map((row) => row.split('&').map(clean));
  // An empty cell is how LaTeX writes a zero.
  return rows.filter((row) => row.length > 1 || row[0] !== '').map((row) => row.map((cell) => cell || '0'));
}

function splitRow(row: string): string[] {
  return row.split(/[\s,]+/).filter(Boolean);
}

function bracketCells(text: string): Cells {
  const [from, to] = [text.indexOf('['), text.lastIndexOf(']')];
  const body = text
    .slice(from + 1, to)
    .replace(/[%#].*|\.\.\.[ \t]*\n/g, ' ')
    .replace(/np\.float\d+\(([^()]{1,40})\)/g, '$1');
  let depth = 1;
  for (const [bracket] of body.matchAll(/[[\]]/g)) checkNesting((depth += bracket === '[' ? 1 : -1));
  if (to < from || depth !== 1) throw new InputError('its brackets do not match; the text may be cut short.');
  // With inner brackets a line break is only wrapping; without them it ends a row.
  const rows = body.includes('[') ? body.replaceAll('[', ' ').split(/[\];]/) : body.split(/[;\n]/);
  return rows.map(splitRow).filter((row) => row.length > 0);
}

function readTable(text: string): MatrixReading[] {
  const lines = text
    .split('\n')
    .filter((line) => line.trim() && !/^\s*(\w+\s*=\s*$|\d+(×\d+|-element) .*:\s*$)/.test(line));
  // MATLAB prints a common factor above the matrix.
  const factor = /^\s*1\.0e([-+]\d+) \*\s*$/.exec(lines[0] ?? '');
  if (factor)
    return [
      {
        label: 'MATLAB',
        rows: toNumbers(
          lines.slice(1).map((line) => splitRow(line).map((cell) => `${cell}e${factor[1]}`)),
          POINT,
        ),
      },
    ];

  const isSheet = /\S ?\t/.test(text);
  const splitBy = (separator: RegExp): Cells =>
    lines.map((line) =>
      (isSheet ? line : line.trim().replace(/;$/, ''))
        .split(separator)
        .map((cell) => cell.replace(/["\s]/g, '')),
    );
  const hasSemicolons = lines.some((line) => /;\s*\S/.test(line));
  const cells = isSheet ? splitBy(/\t/) : hasSemicolons ? splitBy(/;/) : splitBy(/\s+/);
  const candidates: [Cells, NumberStyle][] = [];
  if (lines.length === 1 && hasSemicolons && !isSheet) {
    candidates.push([
      lines[0]
        .split(';')
        .map(splitRow)
        .filter((row) => row.length > 0),
      { ...POINT, label: 'Semicolons end rows, as in MATLAB' },
    ]);
  } else if (!isSheet && !hasSemicolons && text.includes(',')) {
    // A comma inside quotes is part of its number.
    const quoted = lines.map((line) =>
      line.replace(/"[^"]*"/g, (cell) => cell.slice(1, -1).replaceAll(',', '\0')),
    );
    const byCommas = quoted.map((line) => line.split(',').map((cell) => cell.trim().replaceAll('\0', ',')));
    for (const style of byCommas.flat().some((cell) => cell.includes(','))
      ? [DECIMAL_COMMA, THOUSANDS]
      : [POINT])
      candidates.push([byCommas, style]);
  }
  // Spaces inside a cell of a sheet group thousands; on one MATLAB line they separate entries.
  if (!(lines.length === 1 && hasSemicolons && /\d +[-+.\d]/.test(text))) {
    if (text.includes(',')) candidates.push([cells, DECIMAL_COMMA], [cells, THOUSANDS]);
    else candidates.push([cells, { ...POINT, label: 'Semicolons separate entries' }]);
  }

  const readings = new Map<string, MatrixReading>();
  const errors: unknown[] = [];
  for (const [candidate, style] of candidates) {
    try {
      const rows = toNumbers(withoutEmptyLines(candidate), style);
      // A list is the same list across or down.
      const key = JSON.stringify(rows.length === 1 || rows[0].length === 1 ? rows.flat() : rows);
      if (!readings.has(key)) readings.set(key, { label: style.label, rows });
    } catch (error) {
      errors.push(error);
    }
  }
  if (readings.size === 0) throw errors[0];
  return [...readings.values()];
}

/** A selection in a spreadsheet often takes in empty rows and columns beside the matrix. */
function withoutEmptyLines(cells: Cells): Cells {
  const rows = cells.filter((row) => row.some(Boolean));
  const filled = new Set(rows.flatMap((row) => row.flatMap((cell, j) => (cell ? j : []))));
  return rows.map((row) => row.filter((_, j) => filled.has(j)));
}

function toNumbers(cells: Cells, style: NumberStyle): number[][] {
  if (cells.length === 0) throw new InputError('there are no numbers in it.');
  return cells.map((row, i) => {
    if (row.length !== cells[0].length)
      throw new InputError(
        `row ${i + 1} has ${plural(row.length, 'entry', 'entries')}, but row 1 has ${cells[0].length}.`,
      );
    return row.map((cell, j) => {
      // Julia prints structural zeros as dots, and rationals with //.
      const terms = (cell === '⋅' ? '0' : cell)
        .split(/\/\/?/)
        .map((term) => parseDecimal(style.plain(term) ?? '') ?? NaN);
      const value = terms.length > 2 ? NaN : terms[0] / (terms[1] ?? 1);
      if (Number.isFinite(value)) return checkMagnitude(value) + 0;
      throw new InputError(
        `row ${i + 1}, column ${j + 1} ${cell ? `reads ${quote(cell)}, which is not a number` : 'is empty'}.`,
      );
    });
  });
}
