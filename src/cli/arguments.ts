import { parseArgs } from 'node:util';
import { SETTING_FIELDS } from '../formats/link/settings';
import { InputError, messageOf } from '../sdp/inputError';
import { quote } from '../text/numbers';

export const USAGE = `Usage:
  centralpath [--port N]                       serve the page on this computer
  centralpath solve FILE-or-LINK [settings]    an iteration table and the verdict
      [--json] [--no-diagnostics] [--csv FILE] [--solution FILE]
  centralpath link FILE [settings] [--base URL]

FILE is a typed problem, SDPA, CBF, SeDuMi's .mat or problem JSON; - is standard input.

Settings:
  --tau T  --mu0 M  --eps E  --max-iterations N
  --rule fixed|certified|adaptive|long|recentre|mehrotra
                                          for a file: long, or mehrotra if it is large, or fixed with --tau
  --start centre|identity|offset          with --offset D and --seed N
  --start-file FILE                       an SDPA start or a CSDP solution
  --direction gn|aho|hkm|nt|barrier
  --reduce auto|none|balance              none runs the problem as it stands
  --linear-solver auto|dense

Exit status: 0 optimal, 1 any other verdict, 2 bad input.`;

export interface Command {
  name: 'serve' | 'solve' | 'link';
  operand: string;
  /** Options that take a value, by name without the dashes. */
  values: Record<string, string | undefined>;
  flags: Record<string, boolean | undefined>;
}

const SETTINGS = [...Object.values(SETTING_FIELDS).map(({ key }) => key), 'start-file'];
const OPTIONS = {
  serve: { values: ['port'], flags: [] },
  solve: { values: [...SETTINGS, 'csv', 'solution'], flags: ['json', 'no-diagnostics'] },
  link: { values: [...SETTINGS, 'base'], flags: [] },
};

export function parseCommand(args: string[]): Command {
  const name = args[0] === 'solve' || args[0] === 'link' ? args[0] : 'serve';
  const { values, flags } = OPTIONS[name];
  const options = Object.fromEntries([
    ...values.map((key) => [key, { type: 'string' }]),
    ...[...flags, 'version'].map((key) => [key, { type: 'boolean' }]),
    ['help', { type: 'boolean', short: 'h' }],
  ]);
  // Joined, `--tau -1` is refused for being out of range and not for looking like an option.
  const joined = args.join('\0').replace(/(--[\w-]+)\0(?=-[\d.])/g, '$1=');
  let parsed;
  try {
    parsed = parseArgs({ args: joined ? joined.split('\0') : [], options, allowPositionals: true });
  } catch (error) {
    throw new InputError(`${messageOf(error).split(/\.\s/)[0]}. See centralpath --help.`);
  }
  const given = parsed.values as Command['values'] & Command['flags'];
  const [first, operand, extra] = parsed.positionals;
  if (name === 'serve' && first !== undefined)
    throw new InputError(`${quote(first)} is not a command; the commands are solve and link.`);
  if (name !== 'serve' && operand === undefined && !given.help)
    throw new InputError(`${name} needs a file or a link. See centralpath --help.`);
  if (extra !== undefined)
    throw new InputError(`${name} takes one file or link, but ${quote(extra)} follows it.`);
  return { name, operand, values: given, flags: given };
}
