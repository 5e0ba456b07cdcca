import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeSdpa } from '../formats/sdpa/problem';
import type { Problem } from '../sdp/problem';
import type { Status } from '../solver/status';
import type { Claim } from './planted';

export const scratch = mkdtempSync(join(tmpdir(), 'centralpath-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** On some badly scaled problems CSDP never ends. */
const PATIENCE_MS = 3000;

function run(command: string, debianName: string, args: string[]): { status: number | null; stdout: string } {
  const result = spawnSync(command, args, { cwd: scratch, encoding: 'utf8', timeout: PATIENCE_MS });
  if (result.error && !result.signal)
    throw new Error(`This benchmark needs ${command} on the PATH; Debian calls it ${debianName}.`);
  return result;
}

export function csdp(...args: string[]): ReturnType<typeof run> {
  return run('csdp', 'coinor-csdp', args);
}

// Both report the file's sign, and an outcome short of full success counts as no claim.

export function claimOfCsdp(problem: Problem): Claim {
  writeFileSync(join(scratch, 'problem.dat-s'), writeSdpa(problem));
  const { status, stdout } = csdp('problem.dat-s');
  const statuses: Status[] = ['optimal', 'primal-infeasible', 'dual-infeasible'];
  return {
    status: statuses[status ?? -1] ?? 'stalled',
    objective: -Number(/Primal objective value: (\S+)/.exec(stdout)?.[1]),
  };
}

export function claimOfSdpa(problem: Problem): Claim {
  writeFileSync(join(scratch, 'problem.dat-s'), writeSdpa(problem));
  run('sdpa', 'sdpa', ['problem.dat-s', 'problem.out']);
  const output = readFileSync(join(scratch, 'problem.out'), 'utf8');
  const statuses: Record<string, Status> = {
    pdOPT: 'optimal',
    pFEAS_dINF: 'primal-infeasible',
    pUNBD: 'primal-infeasible',
    pINF_dFEAS: 'dual-infeasible',
    dUNBD: 'dual-infeasible',
  };
  return {
    status: statuses[/phase\.value\s*=\s*(\S+)/.exec(output)?.[1] ?? ''] ?? 'stalled',
    objective: -Number(/objValDual\s*=\s*(\S+)/.exec(output)?.[1]),
  };
}

/** The BLAS that CSDP is linked with, which decides its speed. */
export function blasOfCsdp(): string {
  const { stdout } = spawnSync('sh', ['-c', 'ldd "$(command -v csdp)"'], { encoding: 'utf8' });
  const path = /libblas\S* => (\S+)/.exec(stdout ?? '')?.[1];
  if (!path) throw new Error('This benchmark needs csdp, linked with a shared BLAS.');
  return realpathSync(path);
}
