import { InputError } from '../../sdp/inputError';
import { LIMITS } from '../../sdp/limits';
import { exactText, parseDecimal, parseTyped, quote } from '../../text/numbers';

/** How one value is spelled in a link or on the command line. `parse` gives undefined for text it refuses. */
export interface Field<Value> {
  key: string;
  expects: string;
  parse(text: string): Value | undefined;
  format(value: NonNullable<Value>): string;
}

export type Fields<State> = { [Name in keyof State]: Field<State[Name]> };

export interface Range {
  min: number;
  max: number;
}

export function numberField(key: string, { min, max }: Range, isWhole = false): Field<number> {
  return {
    key,
    expects: `a ${isWhole ? 'whole ' : ''}number from ${exactText(min)} to ${max < 1e6 ? max : max.toExponential().replace('+', '')}`,
    parse(text) {
      const value = parseTyped(text);
      return value !== null && value >= min && value <= max && (!isWhole || Number.isInteger(value))
        ? value
        : undefined;
    },
    format: exactText,
  };
}

export function choiceField<Choice extends string>(key: string, choices: readonly Choice[]): Field<Choice> {
  return {
    key,
    expects: `one of ${choices.join(', ')}`,
    parse: (text) => choices.find((choice) => choice === text),
    format: String,
  };
}

export function choicesField<Choice extends string>(
  key: string,
  choices: readonly Choice[],
): Field<readonly Choice[]> {
  return {
    key,
    expects: 'a list',
    // Like unknown keys, unknown items are ignored.
    parse: (text) => choices.filter((choice) => text.split(',').includes(choice)),
    format: (chosen) => choices.filter((choice) => chosen.includes(choice)).join(','),
  };
}

export function listField(key: string, length?: number): Field<readonly number[]> {
  return {
    key,
    expects: `${length ?? 'a list of'} numbers with commas between them`,
    parse(text) {
      const values = text === '' ? [] : text.split(',').map((item) => parseDecimal(item) ?? NaN);
      return values.every((value) => Math.abs(value) <= LIMITS.magnitude) &&
        values.length === (length ?? values.length)
        ? values
        : undefined;
    },
    format: (values) => values.map(exactText).join(','),
  };
}

export function flagField(key: string): Field<boolean> {
  return {
    key,
    expects: '0 or 1',
    parse: (text) => (text === '1' ? true : text === '0' ? false : undefined),
    format: (isOn) => (isOn ? '1' : '0'),
  };
}

export function textField(key: string, maxLength: number): Field<string> {
  return {
    key,
    expects: `at most ${maxLength} characters`,
    parse: (text) => (text.length <= maxLength ? text : undefined),
    format: String,
  };
}

/** The values that `lookUp` has text for. `prefix` is how an error spells the key, as in `--tau`. */
export function parseFields<State>(
  fields: Fields<State>,
  lookUp: (key: string) => string | null | undefined,
  prefix = '',
): Partial<State> {
  const state: Partial<State> = {};
  for (const name in fields) {
    const { key, expects, parse } = fields[name];
    const text = lookUp(key);
    if (text === null || text === undefined) continue;
    state[name] = parse(text);
    if (state[name] === undefined)
      throw new InputError(`${prefix}${key} must be ${expects}, not ${quote(text)}.`);
  }
  return state;
}

/** Key and text of each value that differs from its default. */
export function formatFields<State>(
  fields: Fields<State>,
  state: NoInfer<State>,
  defaults: NoInfer<State>,
): [string, string][] {
  const pairs: [string, string][] = [];
  for (const name in fields) {
    const { key, format } = fields[name];
    const [text, standard] = [state[name], defaults[name]].map((value) =>
      value === null || value === undefined ? null : format(value),
    );
    if (text !== null && text !== standard) pairs.push([key, text]);
  }
  return pairs;
}
