import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

function fixturePath(name) {
  return fileURLToPath(new URL(`../../fixtures/${name}`, import.meta.url));
}

export function fixture(name) {
  return readFileSync(fixturePath(name));
}

export function referenceRuns() {
  return readdirSync(fixturePath('runs')).map((file) => [
    file,
    JSON.parse(fixture(`runs/${file}`).toString()),
  ]);
}
