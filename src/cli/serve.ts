import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { numberField, parseFields } from '../formats/link/fields';
import { InputError } from '../sdp/inputError';
import type { Command } from './arguments';

/** A port that other tools leave alone: the page's service worker would answer for whatever else was served here. */
export const DEFAULT_PORT = 20030;

export async function serveCommand({ values }: Command): Promise<number> {
  const { port } = parseFields(
    { port: numberField('port', { min: 0, max: 65535 }, true) },
    (key) => values[key],
    '--',
  );
  // `dev` reads each file when it is asked for, so that a rebuild shows without a restart.
  const server = createServer(
    sirv(fileURLToPath(new URL('page', import.meta.url)), { dev: true, etag: true }),
  );
  const listen = (at: number): Promise<void> =>
    new Promise((resolve, reject) => server.once('error', reject).listen(at, '127.0.0.1', resolve));
  try {
    await listen(port ?? DEFAULT_PORT);
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (port !== undefined)
      throw new InputError(
        `port ${port} is ${isTaken ? 'in use' : 'not available'}; choose another with --port.`,
      );
    await listen(0);
  }
  console.log(`Central Path is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return 0;
}
