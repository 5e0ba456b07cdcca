import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { expect, test } from '@playwright/test';
import { type Command, type Connection, freePort, onScreen } from './driver';

const NAMES: Record<Command, string> = {
  start: 'NewSession',
  resize: 'SetWindowRect',
  goto: 'Navigate',
  evaluate: 'ExecuteScript',
  find: 'FindElement',
  click: 'ElementClick',
  keys: 'ElementSendKeys',
  screenshot: 'TakeScreenshot',
};

/** Each message is its length in bytes, a colon, and JSON. */
async function* messagesOf(socket: Socket) {
  let unread = Buffer.alloc(0);
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk]);
    const start = unread.indexOf(':') + 1;
    const end = start + parseInt(unread.toString('latin1', 0, start));
    if (!(unread.length >= end)) continue;
    yield JSON.parse(unread.toString('utf8', start, end));
    unread = unread.subarray(end);
  }
}

/** Firefox, over Marionette, which is WebDriver on a plain socket. Debian has no geckodriver to translate. */
export async function connectFirefox(): Promise<Connection> {
  const port = await freePort();
  const profile = test.info().outputPath('profile');
  mkdirSync(profile);
  writeFileSync(`${profile}/user.js`, `user_pref("marionette.port", ${port});`);
  const end = onScreen('firefox-esr', '--marionette', '--no-remote', '--profile', profile);
  let socket: Socket;
  let messages: ReturnType<typeof messagesOf>;

  async function greet(): Promise<void> {
    await expect(() => once((socket = connect(port, '127.0.0.1')), 'connect')).toPass({ timeout: 60_000 });
    messages = messagesOf(socket);
    await messages.next();
  }

  return {
    async send(command, parameters = {}) {
      if (command === 'start') await greet();
      const message = JSON.stringify([0, 0, `WebDriver:${NAMES[command]}`, parameters]);
      socket.write(`${Buffer.byteLength(message)}:${message}`);
      const [, , error, result] = (await messages.next()).value;
      if (error) throw new Error(`${command}: ${error.error}: ${error.message}`);
      return result?.value;
    },
    close() {
      socket?.destroy();
      return end();
    },
  };
}
