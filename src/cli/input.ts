import { createReadStream, existsSync } from 'node:fs';
import { basename } from 'node:path';
import { readProblem, readStart } from '../formats';
import { parseFields } from '../formats/link/fields';
import { SETTING_FIELDS } from '../formats/link/settings';
import { type Source, sourceOfLink, sourceOfReading, withSettings } from '../library/scene';
import { InputError, messageOf } from '../sdp/inputError';
import { checkFileSize } from '../sdp/limits';
import type { Command } from './arguments';

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file or folder.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'permission was denied.',
};

/** Runs `work`, and puts `source` in front of whatever is wrong with the input. */
export async function concerning<Result>(
  source: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!(error instanceof InputError) && !syscall) throw error;
    throw new InputError(`${source}: ${FILE_ERRORS[code ?? ''] ?? messageOf(error)}`);
  }
}

/** Streams, so that a huge file or an endless pipe is refused at the limit. */
async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The scene that the operand and the settings describe together. */
export async function loadSource({ operand, values }: Command): Promise<Source> {
  const given = parseFields(SETTING_FIELDS, (key) => values[key], '--');
  const source =
    /^[a-z]+:\/\/|#$|(^|#)\w+=/i.test(operand) && !existsSync(operand)
      ? await concerning('the link cannot be opened', () => sourceOfLink(operand))
      : await concerning(operand, async () =>
          sourceOfReading(
            readProblem(await readBytes(operand), operand === '-' ? '' : basename(operand)),
            given,
          ),
        );
  const startFile = values['start-file'];
  if (startFile !== undefined && (given.start ?? 'point') !== 'point')
    throw new InputError('--start and --start-file both choose the start; give one.');
  const start =
    startFile === undefined
      ? {}
      : await concerning(startFile, async () => readStart(await readBytes(startFile), source.scene.base));
  return withSettings(source, { ...start, ...given });
}
