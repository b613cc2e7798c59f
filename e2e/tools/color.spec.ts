import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

const field = (page) => inputPane(page).getByRole('textbox');

test('a colour is converted, and made to pass AA', async ({ page }) => {
  await openTool(page, 'color');
  await typeInto(inputPane(page), 'RGB(119, 119, 119)');
  await expect(outputPane(page)).toContainText('hsl(0 0% 46.7%)');
  await expect(outputPane(page)).toContainText('const Color(0xFF777777)');

  const contrast = page.getByRole('region', { name: 'Contrast' });
  await expect(contrast).toContainText('4.47');
  await expect(contrast.getByRole('listitem').first()).toHaveText('AA fails');
  await button(contrast, 'AA #767676').click();
  await expect(field(page)).toHaveValue('#767676');
  await expect(contrast.getByRole('listitem').first()).toHaveText('AA passes');

  await typeInto(inputPane(page), 'bleu');
  await expect(page.getByRole('alert')).toContainText('"bleu" is not a colour');
});

test('the pickers work by keyboard, and a hue outlasts black', async ({ page }) => {
  await openTool(page, 'color');
  await typeInto(inputPane(page), '#00ff00');
  const plane = page.getByRole('slider', { name: 'Saturation and brightness' });
  for (let step = 0; step < 11; step++) await plane.press('Shift+ArrowDown');
  await expect(field(page)).toHaveValue('#000000');
  for (let step = 0; step < 2; step++) await plane.press('Shift+ArrowUp');
  await expect(field(page)).toHaveValue('#003300');

  await page.getByRole('radio', { name: 'OKLCH' }).check();
  await page.getByRole('slider', { name: 'Chroma', exact: true }).press('End');
  await expect(field(page)).toHaveValue(/^oklch\([\d.]+% 0\.37 142\.5\)$/);
  await expect(outputPane(page).getByRole('list', { name: 'Warnings' })).toContainText('outside sRGB');
});

test('the eyedropper sets the colour', async ({ page }) => {
  await page.addInitScript(() => {
    window.EyeDropper = class {
      open = async () => ({ sRGBHex: '#663399' });
    };
  });
  await openTool(page, 'color');
  await button(page, 'Colour: pick from the screen').click();
  await expect(outputPane(page)).toContainText('rebeccapurple');
});

test('a colour pasted on the home page is recognised', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByRole('link', { name: /Colour/ }).first()).toBeVisible();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'oklch(62.8% 0.258 29.23)');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await page
    .getByRole('dialog')
    .getByRole('option', { name: /Colour/ })
    .first()
    .click();
  await expect(outputPane(page)).toContainText('#ff0000');
});
