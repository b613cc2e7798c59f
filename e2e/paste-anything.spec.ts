import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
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

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const ORDER = '{"order":1042,"item":"desk lamp"}';
const base64url = (text) => Buffer.from(text).toString('base64url');
const TOKEN = ['{"alg":"HS256","typ":"JWT"}', '{"sub":"warehouse"}', 'x'.repeat(32)].map(base64url).join('.');

const dialog = (page) => page.getByRole('dialog', { name: 'Paste anything' });
const layers = (page) => dialog(page).getByRole('list', { name: 'Layers' }).getByRole('listitem');
const steps = (page) => page.getByRole('region', { name: /^Step \d/ });

async function openHome(page) {
  await page.goto('./');
  await expect(page.getByRole('searchbox')).toBeVisible();
}

async function paste(page, text) {
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await page.keyboard.press('ControlOrMeta+v');
}

async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

test('a layered paste is named, previewed, stored nowhere, and opens as a pipeline', async ({ page }) => {
  await openHome(page);
  await paste(page, encodeURIComponent(gzipSync(ORDER).toString('base64')));
  await expect(layers(page)).toHaveText(['URL encoding', 'Base64', 'gzip data', 'JSON']);
  await expect(dialog(page).getByRole('group', { name: 'Preview' })).toContainText('"item": "desk lamp"');
  expect(await storedText(page)).not.toMatch(/H4sI|desk lamp/);
  expect(await seriousViolations(page)).toEqual([]);

  await page.keyboard.press('Enter');
  await expect(steps(page)).toHaveCount(4);
  await expect(outputPane(page)).toContainText('"order": 1042');
});

test('a search still searches, prose is plain text, and the palette takes a paste on any page', async ({ page }) => {
  await openHome(page);
  await page.getByRole('searchbox').focus();
  await paste(page, 'checksum');
  await expect(page.getByRole('searchbox')).toHaveValue('checksum');
  await paste(page, 'Please send the invoice by Friday');
  await expect(layers(page)).toHaveText(['Plain text']);
  await expect(dialog(page).getByRole('option', { name: /^(Image compressor|PDF)/ })).toHaveCount(0);
  await page.keyboard.press('Escape');

  await openTool(page, 'hash');
  await page.keyboard.press('Control+k');
  await paste(page, btoa(ORDER));
  await dialog(page)
    .getByRole('option', { name: /^Open the JSON inside/ })
    .click();
  await expect(page).toHaveURL(/tool\/json/);
  await expect(inputPane(page)).toContainText(ORDER);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a dropped file opens with the right operation, and many open as a batch', async ({ page }) => {
  await openHome(page);
  await drop(page, { 'notes.gz': gzipSync('restock the lamps') });
  await dialog(page)
    .getByRole('option', { name: /^Gunzip/ })
    .click();
  await expect(outputPane(page)).toContainText('restock the lamps');

  await openHome(page);
  await drop(page, { 'a.txt': 'lamp', 'b.txt': 'desk' });
  await dialog(page).getByRole('option', { name: /^Hash/ }).click();
  await expect(outputPane(page)).toContainText(createHash('sha256').update('desk').digest('hex'));
});

test('a dropped folder is walked', async ({ page, context }, testInfo) => {
  const folder = testInfo.outputPath('orders');
  await mkdir(`${folder}/may`, { recursive: true });
  await writeFile(`${folder}/a.txt`, 'lamp');
  await writeFile(`${folder}/may/b.txt`, 'desk');
  await openHome(page);

  // Only the browser itself can make a drop that holds a folder.
  const session = await context.newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  }
  await dialog(page).getByRole('option', { name: /^Hash/ }).click();
  await expect(outputPane(page)).toContainText('orders/may/b.txt');
  await expect(outputPane(page)).toContainText(createHash('sha256').update('desk').digest('hex'));
});

test('a token inside Base64 is handed over as a secret', async ({ page }) => {
  await openHome(page);
  await paste(page, btoa(TOKEN));
  await dialog(page)
    .getByRole('option', { name: /^Base64 decode/ })
    .click();
  await expect(outputPane(page)).toContainText(TOKEN);
  await expect(page.getByText('nothing here is saved')).toBeVisible();
  expect(await storedText(page)).not.toContain(btoa(TOKEN));
});

test('Send to puts the likely tool first, searches the rest, and continues as a pipeline', async ({ page }) => {
  const sendTo = page.getByRole('dialog', { name: 'Send to' });
  await openTool(page, 'base64?op=base64-decode');
  await typeInto(inputPane(page), btoa(ORDER));
  await expectDone(page);

  await button(page, 'Send to').click();
  await expect(sendTo.getByRole('option').first()).toContainText('Format JSON');
  await expect(sendTo.getByRole('option', { name: /^Placeholder/ })).toHaveCount(0);
  await sendTo.getByRole('option', { name: /^Continue as a pipeline/ }).click();
  await expect(steps(page)).toHaveAccessibleName('Step 1: Base64 decode');
  await expect(inputPane(page)).toContainText(btoa(ORDER));
  await page.getByRole('button', { name: /^Looks like JSON/ }).click();
  await expect(outputPane(page)).toContainText('"order": 1042');

  await button(page, 'Send to').click();
  await sendTo.getByRole('combobox').fill('checksum');
  await page.keyboard.press('Enter');
  const formatted = JSON.stringify(JSON.parse(ORDER), null, 2);
  await expect(outputPane(page)).toContainText(createHash('sha256').update(formatted).digest('hex'));
});

test('what a security tool sends on is not stored', async ({ page }) => {
  await openTool(page, 'scan');
  await typeInto(inputPane(page), 'confidential lamp');
  await expectDone(page);
  await button(outputPane(page), 'Send to').click();
  await page.getByRole('option', { name: /^Base64/ }).click();
  await expect(page.getByText('nothing here is saved')).toBeVisible();
  await expectDone(page);
  expect(await storedText(page)).not.toContain('confidential');
});

test('a timestamp is previewed as a sentence, and a pattern opens as the pattern', async ({ page }) => {
  await openHome(page);
  await paste(page, '1800000000');
  await expect(dialog(page).getByRole('group', { name: 'Preview' })).toContainText('Friday 15 January 2027 at 08:00');
  await paste(page, '/^\\d+px$/gm');
  await expect(layers(page)).toHaveText(['Regular expression']);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Pattern' })).toHaveValue('^\\d+px$');
  await expect(inputPane(page)).not.toContainText('px');
});
