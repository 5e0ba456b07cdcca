import { expect, PHONE, VIEWS } from '../app';
import { textFaults } from './textFaults';

const HALL = { smallest: 18, mayScroll: false, isPresented: true };
const EMBED = { smallest: 12, mayScroll: true, link: '&embed=1' };

/** Where the page is shown, and the smallest type that can be read there. */
export const PLACES = {
  'on a desk': { viewport: { width: 1280, height: 720 }, smallest: 12, mayScroll: true },
  'in a wide hall': { viewport: { width: 1280, height: 720 }, ...HALL },
  'in a narrow hall': { viewport: { width: 1024, height: 768 }, ...HALL },
  'on a phone': { viewport: PHONE, smallest: 12, mayScroll: true },
  'at 200% zoom': { viewport: { width: 640, height: 360 }, smallest: 12, mayScroll: true, shareInSight: 0.8 },
  'in a course page': { viewport: { width: 700, height: 620 }, ...EMBED },
  'in a narrow frame': { viewport: { width: 320, height: 620 }, ...EMBED },
};

/** What shows that a figure's own work has arrived. */
const DRAWN = { path: ':is([data-boundary], .solid-body, [data-central-path])', map: '.haloed' };

/** A page at one of the places, which can be walked through and checked. */
export class Visit {
  constructor(app, place) {
    Object.assign(this, { app, page: app.page, place });
  }

  async open(hash) {
    await this.page.setViewportSize(this.place.viewport);
    await this.page.emulateMedia({ reducedMotion: 'reduce' });
    await this.app.open(hash + (this.place.link ?? ''));
    if (this.place.isPresented) await this.page.keyboard.press('p');
  }

  async check(where) {
    const { page, place } = this;
    await expect(page.locator('[data-settled]')).toBeAttached();
    const view = await page.locator('.main .view').getAttribute('data-view');
    const drawn = page
      .locator(`.main [data-figure=${view}]`)
      .locator(`${DRAWN[view] ?? 'svg[role], table, .step-summary'}, .blank p, .canvas:empty`);
    await expect(drawn.filter({ hasNotText: 'Tracing' }).first()).toBeAttached();
    // The legend names the curves of a plane set before they have been traced.
    if (await page.locator('.main text', { hasText: 'det = 0' }).count())
      await expect(page.locator('[data-boundary]')).toBeAttached();
    await expect(page.locator('.statement:not(:has(math))')).toHaveCount(0);
    await page.evaluate(async () => {
      await document.fonts.ready;
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: `${process.env.SCREENSHOTS}/${place.viewport.width}${place.isPresented ? 'p' : ''}-${where.replace(/\W+/g, '-')}.png`,
      });
    expect
      .soft(await page.evaluate(textFaults, { smallest: place.smallest, mayScroll: place.mayScroll }), where)
      .toEqual([]);
  }

  async checkEach(buttons, where) {
    for (const button of await buttons.all()) {
      const name = await button.textContent();
      await button.click();
      await this.check(`${where} ${name}`);
    }
  }

  /** Every view with each of its parts, and every figure that can stand beside it. */
  async checkViews(where) {
    const { app, page } = this;
    for (const [i, view] of Object.keys(VIEWS).entries()) {
      await page.keyboard.press(String(i + 1));
      await expect(page.locator('.main .view')).toHaveAttribute('data-view', view);
      await this.check(`${where} ${view}`);
      const parts = page.getByRole('group', { name: 'Part to show' }).locator('button:not(:first-child)');
      await this.checkEach(parts, `${where} ${view}`);
      if (view === 'path')
        await this.checkEach(page.getByRole('tab', { name: /^(Problem|Merit|Distance|Singular)/ }), where);
    }
    const pager = app.button(/^More columns/);
    const pages = (await pager.count()) && Number(/of (\d+)/.exec(await pager.textContent())[1]);
    for (let turn = 2; turn <= pages; turn++) {
      await pager.click();
      await this.check(`${where} table ${turn}`);
    }
  }

  /** The open step of a lesson: its text and the figure that it watches are in sight together. */
  async checkLessonStep(step, where) {
    const { page, place } = this;
    const watched = page.locator(`[data-watched][data-figure=${step.watch}]`);
    await expect(watched).toBeAttached();
    await expect(page.locator('.lesson-text')).not.toContainText('…');
    await this.check(where);
    const ratio = place.shareInSight ?? 0.99;
    await expect.soft(watched, where).toBeInViewport({ ratio, timeout: 1000 });
    await expect
      .soft(page.locator('.lesson-text > :first-child'), where)
      .toBeInViewport({ ratio, timeout: 1000 });
  }
}
