import { readProblem } from '../formats';
import { readLink } from '../formats/link';
import { parseFields } from '../formats/link/fields';
import { DEFAULT_SCENE, type Scene } from '../formats/link/scene';
import { checkStartFits, SETTING_FIELDS } from '../formats/link/settings';
import type { Reading } from '../formats/reading';
import { InputError } from '../sdp/inputError';
import { solvingRule } from '../solver/rules';
import type { Settings } from '../solver/settings';
import { quote } from '../text/numbers';
import type { Input } from './types';

/** A problem with the settings that it comes with, and what its reader had to say. */
export interface Source {
  scene: Scene;
  warnings: readonly string[];
}

export function looksLikeLink(text: string): boolean {
  return /^\s*([a-z]+:\/\/\S*|\S*#(\w+=\S*)?|(v|problem|data)=[^\s=]+(&\S*)?)\s*$/i.test(text);
}

export function sourceOfLink(link: string): Source {
  if (!link.includes('=')) throw new InputError('it has nothing after a #, and files are not downloaded.');
  return { scene: readLink(link.trim()), warnings: [] };
}

/** A file is there to be solved, unless a τ is asked for. */
export function sourceOfReading({ problem, warnings }: Reading, { tau }: { tau?: number }): Source {
  const rule = tau === undefined ? solvingRule(problem) : 'fixed';
  return {
    scene: { ...DEFAULT_SCENE, base: problem, settings: { ...DEFAULT_SCENE.settings, rule } },
    warnings,
  };
}

export function readingOf(input: Input, name = ''): Reading {
  if (typeof input === 'string') return readProblem(input, name);
  if (typeof input !== 'object' || input === null)
    throw new InputError(`a problem must be text, bytes or an object, not ${quote(String(input))}.`);
  if (ArrayBuffer.isView(input))
    return readProblem(new Uint8Array(input.buffer, input.byteOffset, input.byteLength), name);
  if ('byteLength' in input) return readProblem(new Uint8Array(input), name);
  if ('contents' in input) return input.contents as Reading;
  return readProblem(
    JSON.stringify(input, (_, value) => (ArrayBuffer.isView(value) ? [...(value as Float64Array)] : value)),
    name,
  );
}

/** Settings as a program gives them, checked as those of a link are. */
export function checkedSettings(options: object): Partial<Settings> {
  const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined && value !== null));
  const unknown = [...given.keys()].find((name) => !Object.hasOwn(SETTING_FIELDS, name));
  if (unknown) throw new InputError(`there is no option called ${quote(unknown)}.`);
  const fields = Object.fromEntries(
    Object.entries(SETTING_FIELDS).map(([name, field]) => [name, { ...field, key: name }]),
  );
  return parseFields(fields as typeof SETTING_FIELDS, (name) =>
    given.has(name) ? String(given.get(name)) : null,
  );
}

export function withSettings({ scene, warnings }: Source, changes: Partial<Settings>): Source {
  const settings = { ...scene.settings, ...changes };
  checkStartFits(settings, scene.base);
  return { scene: { ...scene, settings }, warnings };
}

export function sourceOf(input: Input, options: object): Source {
  const changes = checkedSettings(options);
  const isLink = typeof input === 'string' && looksLikeLink(input);
  return withSettings(isLink ? sourceOfLink(input) : sourceOfReading(readingOf(input), changes), changes);
}
