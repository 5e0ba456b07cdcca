import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLink, writeLink } from '../formats/link';
import { MAX_PINS, pinsOf } from '../formats/link/scene';
import { DIRECTIONS } from '../solver/directions';
import { SEEDED } from '../testing/problems';
import { canPin, compareDirections, pinRun, unpin } from './pins';
import { changeSettings, getState, showScene } from './store';

const names = Object.keys(DIRECTIONS);

function pinAt(tau) {
  changeSettings({ tau });
  pinRun();
}

test.each(['', '&compare=gn,aho,hkm,nt', `&compare=${names}`, '&direction=barrier&compare=gn,nt'])(
  'pinning six runs after #v=1%s leaves a link that opens',
  (link) => {
    showScene(readLink(`#v=1${link}`));
    for (const tau of [0.1, 0.2, 0.3, 0.4, 0.6, 0.7]) pinAt(tau);
    const { scene } = getState();
    expect(canPin(getState())).toBe(false);
    expect(pinsOf(scene)).toHaveLength(MAX_PINS);
    expect(pinsOf(readLink(writeLink(scene)))).toEqual(pinsOf(scene));
  },
);

test('no order of pinning, comparing and unpinning draws too many runs, or writes a link that is refused', () => {
  const action = fc.oneof(
    { weight: 4, arbitrary: fc.integer({ min: 1, max: 99 }).map((percent) => () => pinAt(percent / 100)) },
    fc.constantFrom(...names).map((name) => () => changeSettings({ direction: name })),
    fc.constantFrom(compareDirections, () => pinsOf(getState().scene).slice(0, 1).forEach(unpin)),
  );
  fc.assert(
    fc.property(fc.subarray(names), fc.array(action, { minLength: 12 }), (compared, actions) => {
      showScene(readLink(`#v=1&compare=${compared}`));
      for (const act of actions) {
        act();
        const drawn = pinsOf(getState().scene);
        expect(drawn.length).toBeLessThanOrEqual(MAX_PINS);
        expect(pinsOf(readLink(writeLink(getState().scene)))).toEqual(drawn);
      }
    }),
    { ...SEEDED, numRuns: 20 },
  );
});
