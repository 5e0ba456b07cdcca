import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratch } from './otherSolvers';

const COMMIT = '4388ae4';

/** The `dist` of the first release, built from history the first time that it is wanted. */
export function builtRelease(): string {
  const dist = resolve(`node_modules/.cache/release-${COMMIT}`);
  if (existsSync(dist)) return dist;
  const cwd = join(scratch, 'release');
  mkdirSync(cwd);
  execSync(`git archive ${COMMIT} | tar -x -C "${cwd}"`);
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run build', { cwd });
  cpSync(join(cwd, 'dist'), dist, { recursive: true });
  // Its command line is a module, as its package.json says.
  cpSync(join(cwd, 'package.json'), join(dist, 'package.json'));
  return dist;
}
