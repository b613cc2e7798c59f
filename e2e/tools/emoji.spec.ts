import { button, expect, inputPane, openTool, test, typeInto } from '../support/test.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const expectCopied = (page, text) => expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
const grid = (page) => page.getByRole('listbox', { name: 'Emoji' });

test('an emoji is found, copied with a skin tone and remembered', async ({ page }) => {
  await openTool(page, 'emoji?tone=medium');
  await typeInto(inputPane(page), ':+1:');
  await page.keyboard.press('Enter');
  await expectCopied(page, '👍🏽');
  await expect(page.getByRole('region', { name: 'Details' })).toContainText('U+1F44D U+1F3FD');

  await button(page.getByRole('toolbar', { name: 'Skin tones' }), 'thumbs up: dark skin tone').click();
  await expectCopied(page, '👍🏿');
  await expect(page.getByRole('toolbar', { name: 'Recent' })).toHaveText('👍🏿👍🏽');
});

test('the keyboard reaches the end of the whole set, which is windowed', async ({ page }) => {
  await openTool(page, 'emoji');
  await inputPane(page).getByRole('textbox').press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await expectCopied(page, '😃');

  await page.keyboard.press('End');
  await expect(grid(page).getByRole('option', { name: 'flag: Wales', selected: true })).toBeInViewport();
  expect(await grid(page).getByRole('option').count()).toBeLessThan(500);
});

test('a Gitmoji is found by its meaning and copied as a shortcode', async ({ page }) => {
  await openTool(page, 'emoji?category=gitmoji&copy=shortcode');
  await typeInto(inputPane(page), 'performance');
  await grid(page).getByText('Improve performance.').click();
  await expectCopied(page, ':zap:');
});
