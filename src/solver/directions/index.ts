import { aho } from './aho';
import { gaussNewton } from './gaussNewton';
import { hkm } from './hkm';
import { nesterovTodd } from './nesterovTodd';

export const DIRECTIONS = { gn: gaussNewton, aho, hkm, nt: nesterovTodd };
export type DirectionName = keyof typeof DIRECTIONS;
