import { seriousViolations } from './support/accessibility.ts';
import {
  button,
  expect,
  expectDone,
  inputPane,
  openTool,
  outputPane,
  storedText,
  test,
  typeInto,
} from './support/test.ts';
import { toolIds } from '../scripts/tool-ids.js';

const home = (page) => page.getByRole('main');

test('home links to every tool, searches them, and shows favorites first', async ({ page }) => {
  await page.goto('./');
  for (const id of toolIds) {
    await expect(home(page).locator(`a[href="#/tool/${id}"]`)).toHaveCount(1);
  }

  const card = home(page).locator('li', { has: page.locator('a[href="#/tool/hash"]') });
  await button(card, 'Add to favorites').click();
  await expect(button(card, 'Remove from favorites')).toBeVisible();
  await page.reload();
  await expect(home(page).locator('li a').first()).toHaveAttribute('href', '#/tool/hash');

  await page.getByRole('searchbox').fill('qqqzzz');
  await expect(home(page)).toContainText('No tool matches');
  await page.getByRole('searchbox').fill('checksum');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Hash');

  await page.getByRole('link', { name: 'Home' }).click();
  await expect(page.getByRole('navigation', { name: 'Recent' }).getByRole('link')).toHaveText(['Hash']);
});

test('"X to Y" on home opens the tool with its options set', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('searchbox').fill('yaml to toml converter');
  await home(page)
    .getByRole('link', { name: /YAML to TOML/ })
    .click();
  await typeInto(inputPane(page), 'port: 80');
  await expect(outputPane(page).getByRole('textbox')).toHaveText('port = 80');
});

test('the palette opens a preset with its options set, by keyboard alone', async ({ page }) => {
  await openTool(page, 'base64');
  await typeInto(inputPane(page), 'aGk=');
  const palette = page.getByRole('dialog', { name: 'Command palette' });

  await page.keyboard.press('Control+k');
  await expect(palette.getByRole('option').first()).toContainText('Base64');
  await page.keyboard.press('ArrowDown');
  await expect(palette.getByRole('option').nth(1)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.type('qqqzzz');
  await expect(palette).toContainText('Nothing matches');
  await page.keyboard.press('Escape');
  await expect(palette).toHaveCount(0);
  await expect(inputPane(page).getByRole('textbox')).toBeFocused();

  await page.keyboard.press('Control+Shift+Space');
  await page.keyboard.type('b64 decode');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('radio', { name: 'Decode' })).toBeChecked();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('hi');
});

test('an unknown address and an unknown option are each named', async ({ page }) => {
  await openTool(page, 'nothing');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
  await openTool(page, 'json?indent=3');
  await expect(page.getByRole('alert')).toContainText('"indent" must be one of 2, 4, tab');
  await openTool(page, 'json?colour=red');
  await expect(page.getByRole('alert')).toContainText('unknown option, "colour"');
});

test('a tool that fails to load leaves the others working', async ({ page, faults }) => {
  await page.goto('./');
  await page.route('**/View-*.js', (route) => route.abort());
  await openTool(page, 'hash');
  await expect(page.getByRole('alert')).toContainText('ran into a problem');
  await page.unrouteAll();
  faults.length = 0;

  await openTool(page, 'base64');
  await button(page, 'Load sample').click();
  await expectDone(page);
});

test('a plain text area serves when the editor fails to load', async ({ page, faults }) => {
  await page.route('**/codemirror-*.js', (route) => route.abort());
  await openTool(page, 'json?op=json-minify');
  await inputPane(page).locator('textarea').fill('[ 1 ]');
  await expect(outputPane(page).locator('textarea')).toHaveValue('[1]');
  expect(faults.splice(0).every((fault) => fault.includes('ERR_FAILED'))).toBe(true);
});

test('on a phone the sidebar is a drawer', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./');
  await button(page, 'Menu').click();
  await page.getByRole('dialog').getByRole('link', { name: 'Settings' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Settings');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('the theme and the orientation are remembered, until everything is forgotten', async ({ page }) => {
  await openTool(page, 'json');
  await typeInto(inputPane(page), '"remember me"');
  await button(page, 'Stack the panes').click();
  await page.goto('./#/settings');
  await page.getByRole('radio', { name: 'Light' }).check();
  await expect.poll(() => storedText(page)).toContain('"value":"light"');

  await openTool(page, 'json');
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(page.getByRole('separator')).toHaveAttribute('aria-orientation', 'horizontal');
  await expect(inputPane(page)).toContainText('remember me');

  await page.goto('./#/settings');
  await button(page, 'Forget everything').click();
  await Promise.all([page.waitForEvent('load'), button(page, 'Delete everything').click()]);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await storedText(page)).toBe('[[],{},{}]');
});

test('copying reports what really happened', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openTool(page, 'base64');
  await typeInto(inputPane(page), 'hi');
  await expectDone(page);
  await page.keyboard.press('Control+Shift+Enter');
  await expect(page.getByText('Copied', { exact: true })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('aGk=');

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
    document.execCommand = () => false;
  });
  await button(outputPane(page), 'Copy').click();
  await expect(page.getByText('Not copied')).toBeVisible();
  await expect(page.getByText('Copied', { exact: true })).toHaveCount(0);
});

for (const colorScheme of ['dark', 'light']) {
  test(`the shell's pages and dialogs are accessible in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('./');
    await expect(page.getByRole('searchbox')).toBeVisible();
    expect(await seriousViolations(page)).toEqual([]);

    await page.goto('./#/settings');
    await expect(page.getByText(/Granted|Not granted/)).toBeVisible();
    expect(await seriousViolations(page)).toEqual([]);

    for (const [key, name] of Object.entries({ '?': 'Keyboard shortcuts', 'Control+k': 'Command palette' })) {
      await page.keyboard.press(key);
      await expect(page.getByRole('dialog', { name })).toBeVisible();
      expect(await seriousViolations(page)).toEqual([]);
      await page.keyboard.press('Escape');
    }
  });
}

test('the focus follows a card that becomes a favorite', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Add to favorites' }).nth(3).press('Enter');
  await expect(page.getByRole('region', { name: 'Favorites' }).getByRole('button')).toBeFocused();
});

test("on a phone, a page's options are in a sheet that follows its mode", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openTool(page, 'text');
  await typeInto(inputPane(page), 'one two');
  await expect(button(page, 'Options')).toBeVisible();
  await page.getByRole('combobox', { name: 'Operation' }).selectOption('number-lines');

  const sheet = page.getByRole('dialog', { name: 'Options' });
  await button(page, 'Options').click();
  await sheet.getByRole('textbox', { name: 'Separator' }).fill('');
  await page.keyboard.type(') ');
  await button(sheet, 'Done').click();
  await expect(sheet).toBeHidden();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('1) one two');
  await expect(outputPane(page)).toBeInViewport();
});
