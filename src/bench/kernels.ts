import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kernels } from '../linalg/kernels';
import { seededVector } from '../linalg/random';
import { scratchCopy, withScratch } from '../linalg/scratch';
import { figure, printTable, timeSideBySide } from './measure';
import { blasOfCsdp, scratch } from './otherSolvers';

const N = 100;
/** The rows of a packed matrix of order N. */
const T = 5050;

/** Prints the best milliseconds of the same four operations. */
const PROGRAM = `
#include <stdio.h>
#include <time.h>
void dgemm_(), dgemv_();
static double a[${T * N}], b[${T * N}], c[${T * N}];
int main(void) {
  int n = ${N}, t = ${T}, one = 1;
  double unit = 1;
  for (int i = 0; i < t * n; i++) a[i] = b[i] = 1.0 / (1 + i % 97);
  for (int kind = 0; kind < 4; kind++) {
    double best = 1e9;
    for (int round = 0; round < 100; round++) {
      struct timespec from, to;
      clock_gettime(CLOCK_MONOTONIC, &from);
      if (kind == 0) dgemm_("N", "N", &n, &n, &n, &unit, a, &n, b, &n, &unit, c, &n);
      else if (kind == 1) dgemm_("T", "N", &n, &n, &t, &unit, a, &t, b, &t, &unit, c, &n);
      else dgemv_(kind == 2 ? "N" : "T", &t, &n, &unit, a, &t, b, &one, &unit, c, &one);
      clock_gettime(CLOCK_MONOTONIC, &to);
      double ms = 1e3 * (to.tv_sec - from.tv_sec) + 1e-6 * (to.tv_nsec - from.tv_nsec);
      if (ms < best) best = ms;
    }
    printf("%g ", best);
  }
}`;

function timesOfBlas(): number[] {
  const [source, program, blas] = [join(scratch, 'blas.c'), join(scratch, 'blas'), blasOfCsdp()];
  writeFileSync(source, PROGRAM);
  execFileSync('cc', ['-std=gnu17', '-O2', source, blas, `-Wl,-rpath,${dirname(blas)}`, '-o', program]);
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  return execFileSync(program, { env, encoding: 'utf8' }).trim().split(' ').map(Number);
}

export function kernelsBesideBlas(): Promise<void> {
  const ours = withScratch(() => {
    const [a, b, c] = [1, 2, 3].map((seed) => scratchCopy(seededVector(T * N, seed)).byteOffset);
    return timeSideBySide(
      [
        () => kernels.addProduct(c, N, a, N, 1, b, N, N, N, N),
        () => kernels.subtractDots(c, N, a, T, b, T, N, N, T),
        () => kernels.addTimes(c, a, T, N, b),
        () => kernels.addTransposeTimes(c, a, T, N, b),
      ],
      500,
    );
  });
  const theirs = timesOfBlas();
  const work: [string, number][] = [
    [`AB, ${N} × ${N}`, N ** 3],
    [`AᵀB, ${T} × ${N}`, T * N ** 2],
    [`Ax, ${T} × ${N}`, T * N],
    [`Aᵀx, ${T} × ${N}`, T * N],
  ];
  return printTable(
    'The kernels, in GFlop/s on one thread',
    ['Work', 'Ours', 'CSDP’s BLAS', 'Slower'],
    work.map(([name, products], i) => [
      name,
      ...[ours, theirs].map((times) => figure((2e-6 * products) / times[i])),
      `${figure(ours[i] / theirs[i])}×`,
    ]),
  );
}
