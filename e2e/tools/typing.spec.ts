import { button, expect, inputPane, openTool, outputPane, storedText, test } from '../support/test.ts';

const figure = (page, label) => outputPane(page).locator(`dt:text-is("${label}") + dd`);
const marked = (page, state) => inputPane(page).locator(`[data-key=${state}]`);

async function useOwnCode(page, code) {
  await openTool(page, 'typing');
  await button(page, 'Paste your own').click();
  await page.getByRole('textbox', { name: 'Your code' }).fill(code);
  await button(page, 'Start typing').click();
  await expect(page.getByRole('textbox', { name: 'Type the code' })).toBeFocused();
}

test('mistakes are marked and corrected, and the run is saved', async ({ page }) => {
  await useOwnCode(page, 'if a:\n    go()');
  await page.keyboard.type('ix');
  await expect(marked(page, 'wrong')).toHaveText('f');
  await page.keyboard.press('Backspace');
  await expect(marked(page, 'wrong')).toHaveCount(0);

  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('f a:\ngo(]');
  await expect(inputPane(page)).toContainText('Finished');
  await expect(figure(page, 'Accuracy')).toHaveText('81.8%');
  await expect(outputPane(page)).toContainText('1 uncorrected');
  await expect(page.getByRole('list', { name: 'This run' }).getByRole('listitem')).toHaveText([')1/1', 'f1/2']);

  await expect.poll(() => storedText(page)).toContain('netWpm');
  await page.reload();
  await expect(outputPane(page)).toContainText('1 run, best');
});

test('dead keys and an input method count only once they commit', async ({ page, context }) => {
  await useOwnCode(page, 'é = "日本";');
  const session = await context.newCDPSession(page);
  const compose = (text) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

  await compose('´');
  await session.send('Input.insertText', { text: 'é' });
  await page.keyboard.type(' = "');
  await compose('にほん');
  await expect(inputPane(page).getByText('にほん')).toBeVisible();
  await expect(marked(page, 'next')).toHaveText('日');
  await session.send('Input.insertText', { text: '日本' });

  await expect(marked(page, 'right')).toHaveCount(7);
  await expect(figure(page, 'Accuracy')).toHaveText('100%');
  await page.keyboard.press('Escape');
  await expect(marked(page, 'next')).toHaveText('é');
});
