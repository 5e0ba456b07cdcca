import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { galleryProblem } from '../../gallery';
import { fixture } from '../../testing/fixtures';
import { runOf, solveText } from '../../testing/problems';
import { writeJson } from '../json';
import { readLink, writeLink } from '.';
import { problemOf } from './scene';

const LINKS = JSON.parse(fixture('v1/links.json'));

test.each(LINKS)(
  'version 1 link %# still gives its run, and keeps all its keys',
  ({ link, status, steps, objective, firstMerit }) => {
    const scene = readLink(link);
    const { verdict, tally, iterates } = runOf(problemOf(scene), scene.settings);
    expect([verdict.status, tally.steps]).toEqual([status, steps]);
    expect(verdict.objective).toBeCloseTo(objective, 9);
    expect(iterates[1].merit).toBeCloseTo(firstMerit, 9);
    expect(writeLink(scene)).toBe(link);
  },
);

test('version 1 files still open whole', () => {
  expect(solveText(fixture('v1/problem.json')).objective).toBeCloseTo((Math.sqrt(5) - 3) / 2, 7);
  expect(solveText(fixture('v1/typed.txt')).objective).toBeCloseTo(7.5, 7);
});

test('the data of the gallery problems that links name has not changed', () => {
  const digests = JSON.parse(fixture('v1/gallery.json'));
  const digestOf = (name) =>
    createHash('sha256')
      .update(writeJson({ ...galleryProblem(name), origin: { form: 'standard' } }))
      .digest('hex')
      .slice(0, 16);
  expect(Object.fromEntries(Object.keys(digests).map((name) => [name, digestOf(name)]))).toEqual(digests);
  expect(Object.keys(digests)).toHaveLength(16);
});

test('defaults are left out, and unknown keys ignored', () => {
  expect(
    writeLink(
      readLink(
        '#v=1&problem=oval&tau=0.5&mu0=5&eps=1e-8&rule=fixed&start=centre&direction=gn&k=3&view=map&colour=red',
      ),
    ),
  ).toBe('v=1&problem=oval&k=3&view=map');
});

test.each([
  ['v=2&problem=oval', /newer/],
  ['v=1&problem=square', /no problem called “square”/],
  ['v=1&tau=1', /tau must be a number from/],
  ['v=1&rule=constructor', /rule must be one of/],
  ['v=1&y0=1,2,3', /y0 should have 2 numbers/],
  [LINKS[0].link.slice(0, -3), /damaged or cut short/],
  [`v=1&data=${deflateSync(Buffer.alloc(50e6, 32)).toString('base64url')}`, /limit of 2 MB/],
])('refuses link %#', (link, message) => expect(() => readLink(link)).toThrow(message));

test('no single wrong character of the data opens as another problem', () => {
  const { link } = LINKS[1];
  const original = writeJson(readLink(link).base);
  const outcomes = new Set();
  for (let at = link.indexOf('data=') + 5; at < link.length; at++) {
    try {
      outcomes.add(
        writeJson(readLink(link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1)).base),
      );
    } catch (error) {
      expect(error.message).toMatch(/damaged/);
    }
  }
  expect([...outcomes].filter((json) => json !== original)).toEqual([]);
});
