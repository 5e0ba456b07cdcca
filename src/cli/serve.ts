import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { numberField, parseFields } from '../formats/link/fields';
import { DEFAULT_PORT } from '../library/link';
import { InputError } from '../sdp/inputError';
import type { Command } from './arguments';

/** Answers requests for a folder's files. Whatever goes wrong with one request ends that request alone. */
export function filesOf(folder: string): RequestListener {
  // `dev` reads each file when it is asked for, so that a rebuild shows without a restart.
  const files = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    // A server may answer any range with the whole file (RFC 9110, 14.2), and sirv misreads several forms.
    delete request.headers.range;
    // sirv neither hears of a file that cannot be read, nor closes one that the browser has stopped reading.
    response.once('pipe', (file) => {
      file.once('error', () => response.destroy());
      response.once('close', () => file.destroy());
    });
    try {
      files(request, response);
    } catch {
      response.destroy();
    }
  };
}

export async function serveCommand({ values }: Command): Promise<number> {
  const { port } = parseFields(
    { port: numberField('port', { min: 0, max: 65535 }, true) },
    (key) => values[key],
    '--',
  );
  const server = createServer(filesOf(fileURLToPath(new URL('page', import.meta.url))));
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
