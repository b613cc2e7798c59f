// What every tool promises. A new folder in src/tools is covered without a new test.
import { shareEverything } from './support/share.js';
import { seriousViolations } from './support/accessibility.ts';
import { button, expect, expectDone, inFreshProfile, inputPane, openTool, outputPane, test } from './support/test.ts';
import { toolIds } from '../scripts/tool-ids.js';

/** Starting two profiles takes longer than checking a tool, so several tools share them. */
const TOOLS_IN_A_TEST = 7;
const MARKUP = '<img src=x data-injected onerror=alert(1)>';

async function loadSample(page) {
  await button(page, 'Load sample').first().click();
  await expectDone(page);
}

/** What the page's controls hold, which a share link must bring back. */
function controlValues(page) {
  return page.locator('main').evaluate((main) =>
    [...main.querySelectorAll('input:not([type=file]), select, textarea, .cm-content')]
      .filter((control) => !control.closest('[data-pane=output], dialog'))
      .map((control) => {
        if (control.matches('.cm-content')) return control.textContent.slice(0, 100);
        return control.matches('[type=checkbox], [type=radio]') ? control.checked : control.value;
      }),
  );
}

/** `other` is in a profile that has never held the tool's state. */
async function checkTool(id, page, other) {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await openTool(page, id);
  await expect(page.locator(`[data-tool="${id}"]`)).toBeVisible();
  await loadSample(page);
  await expect(page.getByRole('heading', { level: 1 })).toHaveCount(1);
  await expect(inputPane(page)).toHaveCount(1);
  await expect(outputPane(page)).toHaveCount(1);
  await expect(page.getByRole('alert')).toHaveCount(0);

  await test.step('no serious violation in either theme', async () => {
    // The shell around a tool is the same for all, so it is checked with the first.
    const within = id === toolIds[0] ? undefined : 'main';
    expect(await seriousViolations(page, { within })).toEqual([]);
    await page.emulateMedia({ colorScheme: 'light' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
    expect(await seriousViolations(page, { within, rules: ['color-contrast'] })).toEqual([]);
  });

  await test.step('its link restores its state in a fresh profile', async () => {
    const link = await shareEverything(page);

    // A batch of files is too much for a link, so a page that holds one only has to get its options back.
    const holdsBatch = await inputPane(page).locator('[data-batch]').count();
    await other.goto(link);
    await expect(other.locator(`[data-tool="${id}"]`)).toBeVisible();
    await expect(other.getByText('Opened from a shared link')).toBeVisible();
    if (!holdsBatch) await expectDone(other);
    await expect(async () => expect(await controlValues(other)).toEqual(await controlValues(page))).toPass({
      timeout: 20_000,
    });
    await expect(other.getByRole('alert')).toHaveCount(0);
  });

  await test.step('at 390 px nothing overflows, the controls take one row, and the result is a tap away', async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await expect.poll(() => page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
    for (const row of await page.locator('[data-controls]').all()) {
      await expect.poll(async () => (await row.boundingBox()).height).toBeLessThan(48);
    }
    await page.locator('main').evaluate((main) => main.scrollTo(0, 0));
    await expect(async () => {
      const shortcut = button(page, 'Go to the result');
      if (await shortcut.isVisible()) await shortcut.click();
      expect((await outputPane(page).boundingBox()).y).toBeLessThan(700);
    }).toPass({ timeout: 20_000 });
  });

  await test.step('markup in the input and in a file name stays text', async () => {
    const settled = () => expect(outputPane(page)).not.toHaveAttribute('data-state', 'running');
    const textbox = inputPane(page).locator('.cm-content, input[type=text]:not([readonly])').first();
    if (await textbox.isVisible()) await textbox.fill(MARKUP);
    await settled();
    await expect(page.locator('[data-injected]')).toHaveCount(0);

    const picker = inputPane(page).locator('input[type=file]').first();
    const file = { name: `${MARKUP}.txt`, mimeType: 'text/plain', buffer: Buffer.from(MARKUP) };
    if (await picker.count()) await picker.setInputFiles(file);
    await settled();
    await expect(page.locator('[data-injected]')).toHaveCount(0);
  });
}

for (let start = 0; start < toolIds.length; start += TOOLS_IN_A_TEST) {
  const ids = toolIds.slice(start, start + TOOLS_IN_A_TEST);
  test(`sample, accessibility, link, phone width and markup: ${ids.join(', ')}`, async ({ page, browser, site }) => {
    test.slow();
    await inFreshProfile(browser, site.url, async (other) => {
      for (const id of ids) await test.step(id, () => checkTool(id, page, other));
    });
  });
}
