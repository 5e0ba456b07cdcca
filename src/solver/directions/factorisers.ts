import type { DirectionName } from '.';
import { aho } from './aho';
import { barrier } from './barrier';
import type { Factoriser } from './direction';
import { gaussNewton } from './gaussNewton';
import { hkm } from './hkm';
import { nesterovTodd } from './nesterovTodd';

export const FACTORISERS: Record<DirectionName, Factoriser> = {
  gn: gaussNewton,
  aho,
  hkm,
  nt: nesterovTodd,
  barrier,
};
