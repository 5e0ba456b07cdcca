import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { accuracyBesideCsdp, outcomes, speedBesideCsdp } from './csdp';
import { plantedBesideOthers } from './plantedTable';
import { againstBaseline, crossover, growth, printPeakMemory } from './solver';

const { values, positionals } = parseArgs({
  options: { sdplib: { type: 'string', default: '../shared/public/sdplib' }, memory: { type: 'string' } },
  allowPositionals: true,
});
const sdplib = resolve(values.sdplib);

const PARTS: Record<string, () => Promise<void>> = {
  baseline: againstBaseline,
  crossover,
  growth,
  page: async () => (await import('./page')).inTheBrowser(),
  csdp: () => speedBesideCsdp(sdplib),
  accuracy: accuracyBesideCsdp,
  planted: plantedBesideOthers,
  sdplib: () => outcomes([sdplib, resolve(sdplib, '../harder')]),
};

if (values.memory) printPeakMemory(Number(values.memory));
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
