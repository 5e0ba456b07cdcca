import { test } from '../app';
import { PLACES, Visit } from '../legibility/places';

const SCENES = {
  'the barrier method': 'direction=barrier&rule=recentre&tau=0.1&k=4&layers=levels,branches,neighbourhood',
  'the predictor-corrector': 'problem=random-6&rule=mehrotra&k=1&layers=dikin,neighbourhood',
};

for (const [where, place] of Object.entries(PLACES)) {
  for (const [name, hash] of Object.entries(SCENES)) {
    test(`${name} is legible in every view and plot ${where}`, async ({ app, page }) => {
      const visit = new Visit(app, place);
      await visit.open(hash);
      await visit.checkViews(name);
      await page.keyboard.press('1');
      await visit.checkEach(page.getByRole('tab', { name: /^(Gap|Neighbourhoods|Decrement)$/ }), name);
    });
  }
}
