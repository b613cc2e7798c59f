import { execFileSync } from 'node:child_process';
import { createHash, createHmac } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { BIN } from '../cli/toolroll.ts';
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
  typeInto,
} from '../support/test.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const card = (page, number) => page.getByRole('region', { name: new RegExp(`^Step ${number}:`) });
const titles = (page) => page.getByRole('region', { name: /^Step \d/ }).getByRole('heading');
const output = (page) => outputPane(page).locator('.cm-line');
const grip = (page, number) => card(page, number).getByRole('button', { name: /^Move/ });

async function addStep(page, query) {
  await button(page, 'Add step').click();
  await page.getByRole('combobox', { name: 'Search operations' }).fill(query);
  await page.keyboard.press('Enter');
}

async function importSteps(page, steps) {
  await button(page, 'Import').click();
  await page.getByRole('textbox', { name: 'Pipeline file' }).fill(JSON.stringify({ version: 1, steps }));
  await button(page, 'Use these steps').click();
}

async function start(page, steps, input) {
  await openTool(page, 'pipeline');
  await importSteps(page, steps);
  if (input) await typeInto(inputPane(page), input);
}

/** Runs a line in a POSIX shell in which `toolroll` is the built CLI. */
function inShell(line, input, env = {}) {
  const script = `toolroll() { "$NODE" "$BIN" "$@"; }; ${line}`;
  return execFileSync('sh', ['-c', script], { input, env: { ...process.env, ...env, NODE: process.execPath, BIN } });
}

async function copiedCommand(page) {
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await button(page, 'Copy as command').click();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).toMatch(/^toolroll /);
  return read();
}

test('steps are added, moved, disabled, duplicated, removed and undone, and outlast a reload', async ({ page }) => {
  await openTool(page, 'pipeline');
  await typeInto(inputPane(page), 'lamp');
  await addStep(page, 'base64 encode');
  await addStep(page, 'upper case');
  await expect(output(page)).toHaveText('BGFTCA==');
  await expect(card(page, 1).getByRole('group', { name: 'Preview' })).toContainText(/bGFtcA==.*8 bytes.*\d ms/);
  await expect(card(page, 1).locator('[data-reused=true]')).toBeVisible();

  await grip(page, 2).press('ArrowUp');
  await expect(output(page)).toHaveText('TEFNUA==');
  await expect(grip(page, 1)).toBeFocused();

  const below = await card(page, 2).boundingBox();
  await grip(page, 1).hover();
  await page.mouse.down();
  await page.mouse.move(below.x + 20, below.y + below.height - 5, { steps: 4 });
  await page.mouse.up();
  await expect(output(page)).toHaveText('BGFTCA==');

  await button(card(page, 2), 'Disable').click();
  await button(card(page, 1), 'Duplicate').click();
  await expect(output(page)).toHaveText(btoa('bGFtcA=='));
  await button(card(page, 1), 'Show in full').click();
  await expect(output(page)).toHaveText('bGFtcA==');

  await button(card(page, 1), 'Remove').click();
  await expect(titles(page)).toHaveCount(2);
  await page.keyboard.press('Control+z');
  await expect(titles(page)).toHaveCount(3);
  await expect.poll(() => storedText(page)).toMatch(/base64-encode.*base64-encode/);

  await page.reload();
  await expect(output(page)).toHaveText(btoa('bGFtcA=='));
  await button(page, 'Reset').click();
  await expect(titles(page)).toHaveCount(0);
  await expect.poll(() => storedText(page)).not.toMatch(/lamp|base64-encode/);

  await addStep(page, 'md5');
  await expect(card(page, 1).getByLabel('Algorithm')).toHaveValue('md5');
});

test('a failure or a runaway pattern stops the chain at its step, and earlier previews stay', async ({ page }) => {
  await start(page, [{ id: 'base64-decode' }, { id: 'json-format' }, { id: 'hash' }], btoa('{"a":1,}'));
  await expect(outputPane(page)).toHaveAttribute('data-state', 'error');
  await expect(card(page, 1)).toContainText('{"a":1,}');
  await expect(card(page, 3).getByRole('group', { name: 'Preview' })).toHaveCount(0);
  await card(page, 2).getByRole('alert').getByRole('button').first().click();
  await expect(output(page)).toHaveText(createHash('sha256').update('{\n  "a": 1\n}').digest('hex'));

  await importSteps(page, [
    { id: 'add-suffix', config: { text: '!' } },
    { id: 'hash', when: { pattern: '^(a+)+$' } },
  ]);
  await typeInto(inputPane(page), 'a'.repeat(60));
  await expect(card(page, 2).getByRole('progressbar')).toBeVisible();
  await expect(card(page, 1)).toContainText('aaa!');
  await button(page, 'Cancel').click();
  await expect(card(page, 2)).toContainText('backtrack');
  await card(page, 2).getByRole('textbox', { name: 'Condition', exact: true }).fill('^b');
  await expect(output(page)).toHaveText(`${'a'.repeat(60)}!`);
});

test('a generator needs no input and runs again on request, and a slow step waits for Run', async ({ page }) => {
  await start(page, [{ id: 'uuid' }], '');
  await expect(output(page)).toHaveText(/^[\da-f-]{36}$/);
  const first = await output(page).innerText();
  await button(page, 'Run again').click();
  await expect(output(page)).not.toHaveText(first);

  await importSteps(page, [{ id: 'trim-whitespace' }, { id: 'password-hash' }]);
  await typeInto(inputPane(page), ' lamp');
  await button(card(page, 2), 'Run this step').click();
  await expect(output(page)).toContainText('$argon2id$');
});

test('the copied command and the link give the same result in a shell', async ({ page }) => {
  const input = 'keep me\nlamp\ndesk';
  const awkward = `it's "$HOME" \`id\` \\ é! `;
  await start(page, [{ id: 'add-prefix', config: { text: awkward } }], input);
  const prefixed = (lines) => lines.map((line) => awkward + line).join('\n');
  expect(inShell(await copiedCommand(page), input).toString()).toBe(prefixed(input.split('\n')));

  await importSteps(page, [
    { id: 'hash', disabled: true },
    { id: 'base64-encode' },
    { id: 'add-prefix', config: { text: awkward } },
  ]);
  await button(card(page, 2), 'Each line, within matches, or only if').click();
  await card(page, 2).getByLabel('Each line', { exact: true }).check();
  await card(page, 2).getByLabel('When to run').selectOption('Unless it matches');
  await card(page, 2).getByRole('textbox', { name: 'Condition', exact: true }).fill('^KEEP\\s');
  await card(page, 2).getByRole('textbox', { name: 'Condition flags' }).fill('i');

  const expected = prefixed(['keep me', 'bGFtcA==', 'ZGVzaw==']);
  await expect(output(page)).toHaveText(expected.split('\n'));
  expect(inShell(await copiedCommand(page), input).toString()).toBe(expected);
  expect(inShell('toolroll run "$LINK" 2>/dev/null', '', { LINK: await shareLink(page) }).toString()).toBe(expected);
});

test('a key stays out of the draft, the saved pipeline, the file, the link and the command', async ({ page }) => {
  const key = 'open' + '-sesame';
  const digest = createHmac('sha256', key).update('LAMP').digest('hex');
  await start(page, [{ id: 'upper-case' }, { id: 'hmac' }], 'lamp');
  await card(page, 2).getByLabel('Key', { exact: true }).fill(key);
  await expect(output(page)).toHaveText(digest);

  await page.getByRole('textbox', { name: 'Pipeline name' }).fill('Sign orders');
  await button(page, 'Save').click();
  await expect(page.getByText('Saved “Sign orders”, without its secrets')).toBeVisible();
  expect(await storedText(page)).not.toContain(key);

  const file = await download(page, button(page, 'Export'));
  expect(JSON.parse(file.bytes.toString())).toEqual({ version: 1, steps: [{ id: 'upper-case' }, { id: 'hmac' }] });
  const command = await copiedCommand(page);
  expect(command).not.toContain(key);
  expect(inShell(command, 'lamp', { TOOLROLL_KEY_2: key }).toString()).toBe(digest);

  await page.goto(await shareLink(page));
  await expect(page.getByText('Opened from a shared link')).toBeVisible();
  await expect(card(page, 2).getByLabel('Key', { exact: true })).toHaveValue('');
});

test('the input of a pipeline with a security step is neither stored nor shared unasked', async ({ page }) => {
  await start(page, [{ id: 'redact' }], 'confidential lamp');
  await expectDone(page);
  await button(page, 'Share').click();
  await expect(page.getByLabel('Include the input')).not.toBeChecked();
  await page.keyboard.press('Escape');

  await button(card(page, 1), 'Remove').click();
  await addStep(page, 'upper case');
  await expect.poll(() => storedText(page)).toContain('upper-case');
  expect(await storedText(page)).not.toContain('confidential');

  await button(page, 'Reset').click();
  await inputPane(page).getByRole('textbox').press('Control+z');
  await expect(inputPane(page)).toContainText('confidential lamp');
  await addStep(page, 'lower case');
  await expect.poll(() => storedText(page)).toContain('lower-case');
  expect(await storedText(page)).not.toContain('confidential');
});

test('a saved pipeline opens from home and the palette, and a bad file replaces nothing', async ({ page }) => {
  await openTool(page, 'pipeline');
  await page.getByRole('button', { name: /^Payload for a URL/ }).click();
  await page.getByRole('textbox', { name: 'Pipeline name' }).fill('Search link');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved “Search link”')).toBeVisible();

  await button(page, 'Import').click();
  const dialog = page.getByRole('dialog');
  for (const [file, fault] of [
    [{ version: 1, steps: [{ id: 'teleport' }] }, '"teleport"'],
    [{ version: 2, steps: [] }, 'version 2'],
  ] as const) {
    await openFiles(dialog, { name: 'bad.json', buffer: Buffer.from(JSON.stringify(file)) });
    await expect(dialog.getByRole('alert')).toContainText(fault);
    await expect(button(dialog, 'Use these steps')).toBeDisabled();
  }
  await page.keyboard.press('Escape');
  await expect(titles(page)).toHaveCount(3);

  await button(page, 'Reset').click();
  await page.getByRole('link', { name: 'Home' }).click();
  await page
    .getByRole('region', { name: 'Saved pipelines' })
    .getByRole('button', { name: /Search link/ })
    .click();
  await expect(titles(page)).toHaveCount(3);

  await button(page, 'Reset').click();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('search link');
  await page.getByRole('option', { name: /Search link/ }).click();
  await expect(titles(page)).toHaveCount(3);

  await button(page, 'Library').click();
  await button(dialog, 'Delete Search link').click();
  await expect(button(dialog, 'Delete Search link')).toHaveCount(0);
  await button(dialog, 'Restore it').click();

  await button(dialog, 'Rename Search link').click();
  await page.keyboard.press('Escape');
  await button(dialog, 'Rename Search link').click();
  await page.keyboard.type('Order link');
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('button', { name: /^Delete/ })).toHaveAccessibleName('Delete Order link');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('textbox', { name: 'Pipeline name' })).toHaveValue('Order link');
});

test('bytes stay bytes, and many files give a ZIP that one bad file does not stop', async ({ page }) => {
  const bytes = Buffer.from([0xff, 0xfe, 0, 13, 10, 0x80]);
  const fileOf = (name, text) => ({ name, buffer: Buffer.from(text) });
  await start(page, [{ id: 'base64-decode' }, { id: 'gzip' }], '');
  await openFiles(inputPane(page), fileOf('one.b64', bytes.toString('base64')));
  await expect(card(page, 1)).toContainText('ff fe 00 0d 0a 80');
  expect(gunzipSync((await download(page)).bytes)).toEqual(bytes);

  await button(card(page, 2), 'Remove').click();
  await openFiles(
    inputPane(page),
    fileOf('a.b64', btoa('first lamp')),
    fileOf('bad.b64', '%%%'),
    fileOf('c.b64', btoa('second desk')),
  );
  await expect(outputPane(page).getByRole('alert')).toContainText('1 of 3 files failed');
  const archive = await download(page);
  expect(archive.name).toBe('pipeline.zip');
  // Entries are stored uncompressed, each after its name.
  expect(archive.bytes.toString('latin1')).toMatch(/^PK.*a\.b64\.txtfirst lamp.*c\.b64\.txtsecond desk/s);
  expect(archive.bytes.includes('bad.b64')).toBe(false);
});

test('a key that is derived aside signs the input, follows a rename, and is never stored', async ({ page }) => {
  await openTool(page, 'pipeline');
  await typeInto(inputPane(page), 'body');
  await importSteps(page, [{ id: 'fixed-text' }, { id: 'hash' }, { id: 'hmac' }]);
  for (const [number, name] of [
    [1, 'pass'],
    [2, 'key'],
  ]) {
    await card(page, number)
      .getByRole('button', { name: /^Name the result/ })
      .click();
    await card(page, number).getByRole('textbox', { name: 'Result’s name' }).fill(name);
    await card(page, number).getByRole('checkbox', { name: 'Aside' }).check();
  }
  await card(page, 2).getByRole('combobox', { name: 'Start from' }).selectOption('pass');
  await card(page, 3).getByRole('combobox', { name: 'Use a result as an option' }).selectOption('key');
  await card(page, 2).getByRole('textbox', { name: 'Result’s name' }).fill('derived');
  await card(page, 1).getByRole('textbox', { name: 'Text' }).fill('hunter2');

  const key = createHash('sha256').update('hunter2').digest('hex');
  await expect(output(page)).toHaveText(createHmac('sha256', key).update('body').digest('hex'));

  await button(page, 'Copy as command').click();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  expect(command).toContain('"use":{"key":"derived"}');
  expect(command).toMatch(/' --1\.text-env TOOLROLL_TEXT_1$/);

  await button(page, 'Save').click();
  await expect(page.getByText(/^Saved .* without its secrets/)).toBeVisible();
  const stored = await storedText(page);
  expect(stored).toContain('derived');
  expect(stored).not.toMatch(new RegExp(`hunter2|${key}`));

  await card(page, 2).getByRole('button', { name: 'Disable' }).click();
  await expect(card(page, 3).getByRole('alert')).toContainText('step 2, which is disabled');
});
