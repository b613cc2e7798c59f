// What a release offered and stored keeps working. Each folder in e2e/fixtures was written by scripts/record-release.js.
import { readdirSync, readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { toolIds } from '../scripts/tool-ids.js';
import { shareEverything, stateIn } from './support/share.js';
import { button, download, expect, inputPane, openFiles, openTool, outputPane, test } from './support/test.ts';

test.use({ timezoneId: 'UTC' });

async function expectOpen(page, id) {
  await expect(page.locator(`[data-tool="${id}"] [data-pane=output]`)).toBeVisible();
  await expect(outputPane(page)).not.toHaveAttribute('data-state', 'running');
}

/** The page holds all of `state`: it is still there when the page is shared again. */
function expectState(page, state) {
  return expect(async () => expect(stateIn(await shareEverything(page))).toMatchObject(state)).toPass({
    timeout: 20_000,
  });
}

const releases = readdirSync('e2e/fixtures');
const readOf = (release, name) => JSON.parse(readFileSync(`e2e/fixtures/${release}/${name}`, 'utf8'));

for (const [index, release] of releases.entries()) {
  const path = (name) => `e2e/fixtures/${release}/${name}`;
  const read = (name) => readOf(release, name);
  /** What an earlier release wrote in the very same way is opened once. */
  const isRepeated = (name, pick) =>
    releases.slice(0, index).some((earlier) => isDeepStrictEqual(pick(readOf(earlier, name)), pick(read(name))));

  test(`${release}: its exports, routes, operations, options and defaults all hold`, async () => {
    const library = await import('../dist/node/library.js');
    const current = new Map((await library.listOperations()).map((operation) => [operation.id, operation]));
    const { exports, tools, operations } = read('interface.json');
    expect(Object.keys(library)).toEqual(expect.arrayContaining(exports));
    expect(toolIds).toEqual(expect.arrayContaining(tools));
    expect([...current.keys()]).toEqual(expect.arrayContaining(Object.keys(operations)));

    const breaks = Object.entries(operations).flatMap(([id, before]) => {
      const { options, browserOnly } = current.get(id);
      const changed = Object.entries(before.options).filter(([name, was]) => {
        const now = options[name];
        return (
          now?.type !== was.type ||
          now.default !== was.default ||
          (now.min ?? -Infinity) > (was.min ?? -Infinity) ||
          (now.max ?? Infinity) < (was.max ?? Infinity) ||
          was.choices?.some((value) => !now.choices.some((choice) => choice.value === value))
        );
      });
      const demanded = Object.entries(options).filter(
        ([name, now]) => now.required && !now.default && !before.options[name]?.required,
      );
      return [
        ...[...changed, ...demanded].map(([name]) => `${id}: ${name}`),
        ...(browserOnly && !before.browserOnly ? [id] : []),
      ];
    });
    expect(breaks).toEqual([]);
  });

  test(`${release}: its share links open whole`, async ({ page }) => {
    test.slow();
    for (const [id, link] of Object.entries(read('links.json'))) {
      if (isRepeated('links.json', (links) => links[id])) continue;
      await test.step(id, async () => {
        await page.goto(`./${link}`);
        await expectOpen(page, id);
        await expectState(page, stateIn(link));
        await expect(page.getByRole('alert')).toHaveCount(0);
      });
    }
  });

  test(`${release}: its backup, and so its records, open whole`, async ({ page }) => {
    test.slow();
    const { records } = read('backup.json');
    await page.goto('./#/settings');
    await openFiles(page, path('backup.json'));
    await expect(page.getByText(`Added ${Object.keys(records).length} items`)).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');

    await page.goto('./#/');
    await expect(page.getByRole('region', { name: 'Favorites' })).toContainText('JSON');
    await expect(page.getByRole('main')).toContainText('API payload inspector');
    await openTool(page, 'typing');
    await expect(outputPane(page)).toContainText('1 run, best');
    await openTool(page, 'json');
    await expect(page.getByRole('region', { name: 'Notebook' })).toContainText('Order 1042');

    for (const [key, { value }] of Object.entries(records).filter(([name]) => name.startsWith('draft/'))) {
      if (isRepeated('backup.json', (backup) => [backup.records[key]?.version, backup.records[key]?.value])) continue;
      const id = key.slice('draft/'.length);
      await test.step(id, async () => {
        await openTool(page, id);
        await expectOpen(page, id);
        // A link carries only what is on screen, and `visited` holds the inputs of a tool's other modes.
        await expectState(page, Object.fromEntries(Object.entries(value).filter(([name]) => name !== 'visited')));
      });
    }
    await expect(page.getByText('Not saved')).toHaveCount(0);

    await page.goto('./#/settings');
    const saved = JSON.parse((await download(page, button(page, 'Export backup'))).bytes.toString()).records;
    for (const [key, { value }] of Object.entries(records).filter(([name]) => name.startsWith('draft/'))) {
      expect(saved[key].value, key).toMatchObject(value);
    }
  });

  test(`${release}: its pipeline and notebook files open whole`, async ({ page }) => {
    const { run } = await import('../dist/node/library.js');
    const { value } = await run(read('pipeline.json').steps, btoa('{"id":12345678901234567890}'));
    expect(value).toBe('{\n  "id": 12345678901234567890\n}');

    await openTool(page, 'json');
    await button(page, 'Notebook').click();
    const notebook = page.getByRole('region', { name: 'Notebook' });
    await openFiles(notebook, path('notebook.json'));
    await notebook.getByText('Order 1042').click();
    await expect(inputPane(page).getByRole('textbox')).toHaveText('{"id": 12345678901234567890}');
  });
}
