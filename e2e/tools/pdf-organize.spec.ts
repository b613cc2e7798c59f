import { run } from '../../dist/node/library.js';
import { makePdf, makeProtectedPdf, textPage } from '../support/pdfs.ts';
import { readZip } from '../support/read-zip.js';
import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  shareLink,
  storedText,
  test,
} from '../support/test.ts';

const numbered = (letter, count) => ({
  name: `${letter}.pdf`,
  buffer: makePdf(Array.from({ length: count }, (_, index) => textPage(`${letter}${index + 1}`))),
});
const cardAt = (page, place) =>
  page.getByRole('listbox', { name: 'Pages' }).getByRole('option', { name: new RegExp(`^${place}:`) });
const textsOf = async (bytes, password = '') =>
  (await run([{ id: 'pdf-to-text', config: { password } }], new Uint8Array(bytes))).value.split('\n\n');

async function pointOn(card, across = 0.5) {
  const { x, y, width, height } = await card.boundingBox();
  return { x: x + width * across, y: y + height / 2 };
}

test('PDFs from the home page are merged, arranged by mouse and keyboard, and split', async ({ page }) => {
  await page.goto('./');
  await openFiles(page.locator('main'), numbered('A', 2), numbered('B', 2));
  await page.getByRole('option', { name: /^Organize PDFs/ }).click();
  await expect(cardAt(page, 4).locator('img')).toBeVisible();

  const [from, to] = [await pointOn(cardAt(page, 4)), await pointOn(cardAt(page, 1), 0.1)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
  for (const key of ['r', 'End', 'Alt+ArrowLeft', 'Home', 'Delete', 'Control+z', 'End', 'Delete'])
    await page.keyboard.press(key);
  await expect(cardAt(page, 1)).toHaveAccessibleName('1: B.pdf, page 2, rotated 90°');
  await expectDone(page);
  const merged = await download(page);
  expect([merged.name, await textsOf(merged.bytes)]).toEqual(['B-merged.pdf', ['B2', 'A1', 'B1']]);
  expect(merged.bytes.toString('latin1').match(/\/Rotate \d+/g)).toEqual(['/Rotate 90']);

  await page.getByRole('textbox', { name: 'Selected pages' }).fill('2');
  await button(page, 'Split after').click();
  await expect(outputPane(page)).toContainText('2 files');
  const pieces = readZip((await download(page)).bytes);
  expect([...pieces.keys()]).toEqual(['B-1-2.pdf', 'B-3.pdf']);
  expect(await textsOf(pieces.get('B-3.pdf'))).toEqual(['B1']);
});

test('a locked file is opened and protected anew, a bad one is left out, and no password is kept', async ({ page }) => {
  await openTool(page, 'pdf-organize?op=pdf-split');
  const save = page.getByRole('combobox', { name: 'Save' });
  await expect(save).toHaveValue('every');
  await save.selectOption('one');
  const locked = { name: 'pay.pdf', buffer: Buffer.from(makeProtectedPdf('Payroll', 'lighthouse')) };
  await openFiles(inputPane(page), { name: 'cut.pdf', buffer: numbered('A', 2).buffer.subarray(0, 300) }, locked);
  await expect(page.getByRole('alert')).toContainText('cut.pdf: This PDF is cut short');
  await button(page, 'Leave it out').click();
  for (const password of ['harbour', 'lighthouse']) {
    await inputPane(page).getByLabel('Password', { exact: true }).fill(password);
    await page.keyboard.press('Enter');
    await expect(outputPane(page)).toContainText(password === 'harbour' ? 'password is wrong' : 'No password');
  }
  await page.getByRole('textbox', { name: 'Protect with' }).fill('fjörður');
  await expect(outputPane(page)).toContainText('AES-256');
  await expectDone(page);
  expect(await textsOf((await download(page)).bytes, 'fjörður')).toEqual(['Payroll']);
  expect((await storedText(page)) + (await shareLink(page)) + page.url()).not.toMatch(/lighthouse|fjörður|Payroll/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a held page of 500 is dragged, and a swipe only scrolls', async ({ page }) => {
    await openTool(page, 'pdf-organize');
    await openFiles(inputPane(page), numbered('A', 500));
    await expectDone(page);
    expect(await inputPane(page).getByRole('option').count()).toBeLessThan(60);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });

    await touch('touchStart', await pointOn(cardAt(page, 1)));
    await expect(cardAt(page, 1)).toHaveAttribute('aria-selected', 'true');
    await touch('touchMove', await pointOn(cardAt(page, 2)));
    await touch('touchMove', await pointOn(cardAt(page, 3), 0.9));
    await touch('touchEnd');
    await expect(cardAt(page, 3)).toHaveAccessibleName('3: A.pdf, page 1');

    await page.getByRole('textbox', { name: 'Move to place' }).fill('500');
    await page.keyboard.press('Enter');
    await expect(cardAt(page, 500)).toHaveAccessibleName('500: A.pdf, page 1');
    await expect(cardAt(page, 500).locator('img')).toBeInViewport();

    const start = await pointOn(cardAt(page, 499));
    const above = { x: start.x, y: start.y - 60 };
    await Promise.all([
      touch('touchStart', above),
      touch('touchMove', start),
      touch('touchMove', { ...start, y: start.y + 150 }),
    ]);
    await touch('touchEnd');
    await expect(cardAt(page, 500)).not.toBeInViewport({ ratio: 0.9 });
    await expect(page.getByRole('textbox', { name: 'Selected pages' })).toHaveValue('500');
  });
});
