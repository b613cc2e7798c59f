import { button, expect, inputPane, openTool, outputPane, test } from '../support/test.ts';

test('hidden characters are marked, revealed, found in the table and removed', async ({ page }) => {
  await openTool(page, 'unicode');
  await button(page, 'Load sample').click();
  await expect(inputPane(page).getByTitle(/^Look-alike: U\+0430/)).toHaveText('\u0430');
  await expect(inputPane(page).getByTitle(/^Hidden text/)).toBeVisible();
  await expect(page.getByRole('group', { name: 'Hidden message' })).toHaveText('say yes');

  await page.getByRole('button', { name: /RIGHT-TO-LEFT OVERRIDE/ }).click();
  await expect(page.getByRole('cell', { name: 'E2 80 AE' })).toBeInViewport();

  await page.getByRole('radio', { name: 'Remove invisible' }).click();
  await expect(outputPane(page)).toContainText('Removed hidden text: "say yes"');
  await button(page, 'Make them plain').click();
  await expect(outputPane(page)).toContainText('Made plain: 1 × U+00A0');
});
