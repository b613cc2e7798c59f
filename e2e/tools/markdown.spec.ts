import { button, download, expect, inputPane, openTool, test, typeInto } from '../support/test.ts';

test('the preview follows the text and the theme, and the HTML downloads', async ({ page }) => {
  await openTool(page, 'markdown');
  await button(page, 'Load sample').click();
  const preview = page.frameLocator('iframe');
  await expect(preview.getByRole('cell', { name: '95 ms' })).toBeVisible();
  await expect(preview.locator('pre .tok-keyword').first()).toHaveText('const');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(preview.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');

  await typeInto(inputPane(page), `[Down](#end)\n\n${'Text\n\n'.repeat(80)}## End`);
  await expect(preview.getByRole('heading', { name: 'End' })).toBeAttached();
  await preview.getByText('Down').click();
  await expect(preview.getByRole('heading', { name: 'End' })).toBeInViewport();

  await typeInto(inputPane(page), '**Paid**');
  await expect(preview.locator('strong')).toHaveText('Paid');
  const { name, bytes } = await download(page);
  expect([name, bytes.toString()]).toEqual(['document.html', '<p><strong>Paid</strong></p>']);
});
