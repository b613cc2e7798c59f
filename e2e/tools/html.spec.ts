import type { Page } from '@playwright/test';
import { expect, inputPane, openTool, outputPane, test } from '../support/test.ts';

async function paste(page: Page, plain: string, html: string) {
  await page.evaluate(
    ([plain = '', html = '']) =>
      navigator.clipboard.write([new ClipboardItem({ 'text/plain': plain, 'text/html': html })]),
    [plain, html],
  );
  await inputPane(page).locator('.cm-content').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
}

test('rich text is pasted as its HTML, and markup from an editor as itself', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openTool(page, 'html');
  await paste(
    page,
    'Paid in full',
    '<b style="font-weight:normal"><p><span style="font-weight:700">Paid</span> in full</p></b>',
  );
  await expect(outputPane(page).getByRole('textbox')).toHaveText('**Paid** in full');

  await page.getByRole('radio', { name: 'JSX' }).click();
  await paste(page, '<hr class="a">', '<span style="color:blue">&lt;hr class="a"&gt;</span>');
  await expect(outputPane(page).getByRole('textbox')).toHaveText('<hr className="a" />');
});
