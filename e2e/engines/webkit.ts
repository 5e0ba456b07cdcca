import { expect } from '@playwright/test';
import { type Command, type Connection, freePort, onScreen } from './driver';

const PATHS: Record<Command, string> = {
  start: '',
  resize: '/window/rect',
  goto: '/url',
  evaluate: '/execute/sync',
  find: '/element',
  click: '/click',
  keys: '/value',
  screenshot: '/screenshot',
};

/** WebKitGTK, over WebDriver's HTTP. */
export async function connectWebKit(): Promise<Connection> {
  const port = await freePort();
  const close = onScreen('WebKitWebDriver', `--port=${port}`);
  let session = '/session';

  async function request(path: string, body?: object) {
    const options = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  return {
    async send(command, parameters) {
      const path = `${session}${parameters?.id ? `/element/${parameters.id}` : ''}${PATHS[command]}`;
      if (command !== 'start') return request(path, parameters);
      await expect(() => request('/status')).toPass({ timeout: 60_000 });
      session += `/${(await request(path, { capabilities: { alwaysMatch: parameters } })).sessionId}`;
    },
    close,
  };
}
