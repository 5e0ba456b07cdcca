import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { accuracyBesideCsdp, outcomes } from './csdp';
import { answersBesideCsdp, largeGaussNewton, solvesBesideRelease } from './files';
import { kernelsBesideBlas } from './kernels';
import { plantedBesideOthers } from './plantedTable';
import { againstBaseline, crossover, growth, heldMemory, printHeldMemory, printPeakMemory } from './solver';

const { values, positionals } = parseArgs({
  options: {
    sdplib: { type: 'string', default: '../shared/public/sdplib' },
    memory: { type: 'string' },
    held: { type: 'boolean' },
  },
  allowPositionals: true,
});
const folders = [resolve(values.sdplib), resolve(values.sdplib, '../harder')];

const PARTS: Record<string, () => Promise<void>> = {
  baseline: againstBaseline,
  crossover,
  growth,
  page: async () => (await import('./page')).inTheBrowser(),
  held: heldMemory,
  kernels: kernelsBesideBlas,
  csdp: () => answersBesideCsdp(folders),
  release: () => solvesBesideRelease(folders),
  theta2: () => largeGaussNewton(folders),
  accuracy: accuracyBesideCsdp,
  planted: plantedBesideOthers,
  sdplib: () => outcomes(folders),
};

if (values.memory) printPeakMemory(Number(values.memory));
else if (values.held) printHeldMemory();
else {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}.`);
  for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    try {
      if (!(part in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
      await PARTS[part]();
    } catch (error) {
      console.error(`${part} was not measured: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}
