import temml from 'temml';
import { describe, expect, test } from 'vitest';
import { readLink } from '../formats/link';
import { pinsOf } from '../formats/link/scene';
import { FIGURE_TITLES } from '../ui/figure/titles';
import { runOf } from '../testing/problems';
import { LESSONS } from '.';
import { lookUpFact, PLACEHOLDER } from './facts';

const equal = (a, b) => a === b || Math.abs(a - b) <= 1e-9 * Math.abs(b);
const RELATIONS = {
  '=': equal,
  '≠': (a, b) => !equal(a, b),
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '~': (a, b) => Math.abs(a / b - 1) < 0.03,
};
const WORDS = /^(optimal|unattained|duality-gap|outside-cone|undefined-direction|no-interior|holds|fails)$/;

describe.each(LESSONS)('$title', (lesson) => {
  test.each(lesson.steps.map((step, i) => [i + 1, step]))(
    'step %i says what its run shows',
    (_number, step) => {
      const scene = readLink(step.link);
      const runs = [scene.settings, ...pinsOf(scene)].map((settings) => runOf(scene.base, settings, true));
      const valueOf = (term) => {
        const value = WORDS.test(term)
          ? term
          : Number.isNaN(Number(term))
            ? lookUpFact(scene.base, runs, term)
            : Number(term);
        expect(value, term).toBeDefined();
        return value;
      };

      expect(step.claims.length).toBeGreaterThan(0);
      for (const claim of step.claims) {
        const [left, relation, right] = claim.split(' ');
        expect(
          RELATIONS[relation](valueOf(left), valueOf(right)),
          `${claim}: ${valueOf(left)} and ${valueOf(right)}`,
        ).toBe(true);
      }
      for (const text of step.text) {
        const filled = text.replace(PLACEHOLDER, (_, reference) => valueOf(reference));
        expect(filled).not.toContain('NaN');
        for (const [, tex] of filled.matchAll(/\$+([^$]+)\$+/g))
          temml.renderToString(tex, { throwOnError: true });
      }
      expect([scene.view, 'merit', 'distance', 'singular']).toContain(step.watch);
      expect(FIGURE_TITLES).toHaveProperty(step.watch);
    },
  );
});
