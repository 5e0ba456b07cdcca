import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '../app';
import { PLACES, Visit } from '../legibility/places';

function filesIn(folder) {
  return readdirSync(folder).map((file) => JSON.parse(readFileSync(`${folder}/${file}`, 'utf8')));
}

// A file holds one problem, or several by name.
const PROBLEMS = filesIn('src/gallery/data').flatMap((file) => file.name ?? Object.keys(file));
const LESSONS = filesIn('src/lessons/data');

/** States that fill the figures with legends, notes and long numbers. */
const CROWDED = {
  'four directions and a pin': 'tau=0.1&compare=gn,aho,hkm,nt&pin=rule:long&k=2',
  'a wrong root': 'tau=0.02',
  'rejected trials': 'tau=0.02&rule=adaptive&start=offset&k=3',
  'the start': 'start=identity&k=0',
  'a deep zoom': 'follow=1&k=27',
  'no path': 'problem=duality-gap&reduce=none&rule=long',
  'τ near 1': 'tau=0.999999941&max-iterations=20',
};
const SCENES = { ...Object.fromEntries(PROBLEMS.map((name) => [name, `problem=${name}&k=5`])), ...CROWDED };

for (const [where, place] of Object.entries(PLACES)) {
  for (const [name, hash] of Object.entries(SCENES)) {
    test(`${name} is legible in every view ${where}`, async ({ app }) => {
      const visit = new Visit(app, place);
      await visit.open(hash);
      await visit.checkViews(name);
    });
  }

  for (const { id, steps } of LESSONS) {
    test(`the lesson ${id} is legible beside its figures ${where}`, async ({ app, page }) => {
      const visit = new Visit(app, place);
      await visit.open(`lesson=${id}`);
      for (const [i, step] of steps.entries()) {
        await expect(page.getByRole('region', { name: 'Lesson' })).toContainText(`Step ${i + 1} of`);
        await visit.checkLessonStep(step, `lesson ${id} ${i + 1}`);
        await page.keyboard.press('PageDown');
      }
    });
  }
}
