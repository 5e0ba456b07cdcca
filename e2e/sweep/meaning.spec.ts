import { expect, test } from '../app';
import { PLACES, Visit } from '../legibility/places';

const PROBLEMS = [
  'maxcut-c5',
  'elliptope',
  'theta-c5',
  'quartic',
  'polynomial-minimum',
  'lyapunov',
  'largest-ellipse',
];

for (const [where, place] of Object.entries(PLACES)) {
  test(`each problem’s own picture is legible ${where}`, async ({ app, page }) => {
    const visit = new Visit(app, place);
    await visit.open('problem=quartic');
    for (const name of PROBLEMS) {
      await app.open(`problem=${name}&view=meaning&k=5${place.link ?? ''}`);
      await expect(page.locator('[data-figure=meaning] .canvas > svg')).toBeAttached();
      await visit.check(`${name} meaning`);
    }
  });
}
