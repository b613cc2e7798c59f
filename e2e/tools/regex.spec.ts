import { button, expect, expectDone, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

const patternOf = (page) => page.getByRole('textbox', { name: 'Pattern', exact: true });

test('regex: build a pattern, read its groups and preview a replacement', async ({ page }) => {
  await openTool(page, 'regex');
  await typeInto(inputPane(page), '4px 7 9PX');
  await patternOf(page).fill('(?P<size>\\d+)(px)?');
  await button(page, 'Rewrite it for JavaScript').click();
  await expect(outputPane(page)).toContainText('3 matches');
  await expect(outputPane(page).getByRole('row').nth(2).getByRole('cell')).toHaveText(['4–5', '7', '7', 'unset']);
  await expect(inputPane(page).getByTitle('Match 1, group 2')).toHaveText('px');
  await expect(page.getByRole('region', { name: 'Explanation' })).toContainText('group 1, named size');

  await button(page, 'i: Ignore case').click();
  await page.getByRole('radio', { name: 'Replace' }).check();
  await page.getByRole('textbox', { name: 'Replace with' }).fill('\\g<size>em');
  await button(page, 'Rewrite the replacement').click();
  await expect(outputPane(page).getByRole('textbox', { name: 'Result' })).toHaveText('4em 7em 9em');

  await page.getByRole('searchbox', { name: 'Search the cheat sheet' }).fill('negative lookbehind');
  await patternOf(page).fill('px');
  await patternOf(page).selectText();
  await page.getByRole('region', { name: 'Cheat sheet' }).getByRole('button').click();
  await expect(patternOf(page)).toHaveValue('(?<!px)');

  await patternOf(page).fill('(?P<size>\\d+)\\pL*');
  await button(page, 'Read as RE2 (Go)').click();
  await button(page, 'Rewrite the replacement').click();
  await expect(page.getByRole('textbox', { name: 'Replace with' })).toHaveValue('${size}em');
  await expect(outputPane(page).getByRole('textbox', { name: 'Result' })).toHaveText('4em 7em 9em');
  await patternOf(page).fill('\\d(?=px)');
  await expect(page.getByRole('alert')).toContainText('a lookahead, which RE2 lacks');
  await button(page, 'Read as JavaScript').click();
  await expect(outputPane(page)).toContainText('2 matches');
});

test('regex: a runaway pattern is stopped and explained, and the next one runs', async ({ page }) => {
  await openTool(page, 'regex');
  await typeInto(inputPane(page), `${'a'.repeat(60)}!`);
  await patternOf(page).fill('(a+)+$');
  await expect(page.getByRole('alert')).toContainText('(a+)+ repeats a+', { timeout: 20_000 });

  await patternOf(page).fill('a+!');
  await expectDone(page);
  await expect(outputPane(page)).toContainText('1 match');
});

test('Undo brings back the pattern that the sample replaced', async ({ page }) => {
  const pattern = page.getByRole('textbox', { name: 'Pattern' });
  await openTool(page, 'regex');
  await pattern.fill('lamps?');
  await page.getByRole('button', { name: 'Load sample' }).click();
  await expect(pattern).not.toHaveValue('lamps?');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(pattern).toHaveValue('lamps?');
  await expect(page.getByRole('main')).toBeFocused();
});
