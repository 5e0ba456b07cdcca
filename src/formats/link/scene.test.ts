import { expect, test } from 'vitest';
import { readLink, writeLink } from '.';
import { pinsOf } from './scene';

const overlaid = (link) => pinsOf(readLink(link)).map(({ direction, tau }) => `${direction} ${tau}`);

test('compared directions take the link’s settings, and a pin keeps its own', () => {
  const link = 'v=1&problem=oval&tau=0.2&pin=direction:aho&compare=gn,aho,hkm,nt';
  expect(overlaid(link)).toEqual(['aho 0.2', 'hkm 0.2', 'nt 0.2', 'aho 0.5']);
  expect(writeLink(readLink(link))).toBe(link);
});

test('the current direction is not compared with itself, and pins are never crowded out', () => {
  expect(overlaid('direction=hkm&compare=gn,aho,hkm,nt')).toEqual(['gn 0.5', 'aho 0.5', 'nt 0.5']);
  expect(overlaid('compare=aho,hkm,nt&pin=tau:0.1&pin=tau:0.2&pin=tau:0.3')).toEqual([
    'aho 0.5',
    'gn 0.1',
    'gn 0.2',
    'gn 0.3',
  ]);
});
