import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

// Playwright drives only its own builds of Firefox and WebKit. Debian's take the commands of WebDriver.

export type Command = 'start' | 'resize' | 'goto' | 'evaluate' | 'find' | 'click' | 'keys' | 'screenshot';

export interface Connection {
  /** `id` among the parameters is that of an element. */
  send(command: Command, parameters?: Record<string, unknown>): Promise<unknown>;
  close(): Promise<void>;
}

const KEYS = { control: '\ue009', enter: '\ue007' };

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs a program on a virtual screen, where it has WebGL. Returns the way to end both. */
export function onScreen(...command: string[]): () => Promise<void> {
  const child = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x900x24', 'dbus-run-session', '--', ...command],
    {
      env: { ...process.env, LIBGL_ALWAYS_SOFTWARE: '1' },
      stdio: 'ignore',
      detached: true,
    },
  );
  const ended = once(child, 'exit');
  return async () => {
    process.kill(-child.pid!);
    await ended;
  };
}

/** The little that the main flow needs of a browser. Elements are named by XPath, and waited for. */
export class Driver {
  constructor(private readonly connection: Connection) {}

  async start(): Promise<void> {
    await this.connection.send('start', { timeouts: { implicit: 60_000 } });
    await this.connection.send('resize', { width: 1280, height: 800 });
  }

  goto(url: string) {
    return this.connection.send('goto', { url });
  }

  evaluate(script: (argument: never) => unknown, argument: unknown = null) {
    return this.connection.send('evaluate', { script: `return (${script})(arguments[0])`, args: [argument] });
  }

  async click(xpath: string) {
    await this.connection.send('click', { id: await this.find(xpath) });
  }

  /** Types over all that a field holds. A line break is the Enter key. */
  async retype(xpath: string, text: string) {
    const id = await this.find(xpath);
    for (const keys of [`${KEYS.control}a`, text.replaceAll('\n', KEYS.enter)])
      await this.connection.send('keys', { id, text: keys });
  }

  async screenshot(): Promise<Buffer> {
    return Buffer.from((await this.connection.send('screenshot')) as string, 'base64');
  }

  private async find(xpath: string): Promise<string> {
    return Object.values((await this.connection.send('find', { using: 'xpath', value: xpath })) as object)[0];
  }
}
