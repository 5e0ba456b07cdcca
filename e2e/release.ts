import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const TEXT = /\.(html|js|css)$/;

/**
 * Replaces what `folder` holds with the built page as the release `name`, much as a new build would: every script and
 * style sheet has a new name, and the old ones are gone.
 */
export function publish(folder: string, name: string): void {
  rmSync(folder, { recursive: true, force: true });
  cpSync('dist/page', folder, { recursive: true });
  const hashed = readdirSync(join(folder, 'assets')).filter((file) => TEXT.test(file));
  const renamed = (text: string): string =>
    hashed.reduce((result, file) => result.replaceAll(file, `${name}-${file}`), text);
  for (const file of ['index.html', 'sw.js', ...hashed.map((other) => `assets/${other}`)]) {
    const text = renamed(readFileSync(join(folder, file), 'utf8'))
      .replace(/^(<!doctype html>\s*<html)/, `$1 data-release="${name}"`)
      .replace(/(RELEASE=\{id:.)/, `$1${name}`);
    rmSync(join(folder, file));
    writeFileSync(join(folder, renamed(file)), text);
  }
}
