// What is shown follows the result: after two changes of its input, a page reads as one opened afresh in that state does.
import { listOperations, run } from '../dist/node/library.js';
import { toolIds } from '../scripts/tool-ids.js';
import { shareEverything, stateIn } from './support/share.js';
import { button, expect, inFreshProfile, inputPane, openTool, outputPane, test, typeInto } from './support/test.ts';

const STATES_IN_A_TEST = 14;
/** A tool with more operations than this shows them all in the same way. */
const MOST_DISTINCT = 10;
/** Their pages show all of their operations at once, or all in the same panes. */
const WITHOUT_MODES = ['base64', 'color', 'cron', 'pdf-organize', 'tokens'];

/** What these show depends on the clock or on chance, so their times, long numbers and ciphertexts are left out. */
const VARYING = new Set(['certificate', 'cron', 'datetime', 'encrypt', 'ids', 'jwt', 'keys', 'totp']);
const BY_CLOCK_OR_CHANCE = /second|minute|hour|\d{3}|\d[.:]\d|[\w+/]{24}/;

const operations = await listOperations();
const states = toolIds.flatMap((tool) => {
  const own = operations.filter(
    (operation) => operation.tool === tool && operation.input !== 'none' && !operation.slow,
  );
  if (own.length < 2 || WITHOUT_MODES.includes(tool)) return [{ tool, operation: own[0], route: tool }];
  return (own.length > MOST_DISTINCT ? own.slice(0, 1) : own).map((operation) => ({
    tool,
    operation,
    route: `${tool}?op=${operation.id}`,
  }));
});

/** Small changes to a text: a member, a line or a word less, a line more, another digit or letter. */
function* editsOf(text) {
  const changes = [
    [/"\w+": ?("[^"]*"|[\w.]+),\s*/g, () => ''],
    [/^.+\n/gm, () => ''],
    [/^.+\n/gm, (line) => line + line],
    [/[1-9]/g, (digit) => String((digit % 9) + 1)],
    [/ \S+/g, () => ''],
    [/[a-y]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 1)],
  ];
  for (const [pattern, change] of changes) {
    for (const { 0: found, index } of [...text.matchAll(pattern)].slice(0, 6)) {
      yield text.slice(0, index) + change(found) + text.slice(index + found.length);
    }
  }
}

/** An error redraws the whole result, so the best edit is one that still has a result, and one of another length. */
async function chooseEdit(text, operation) {
  const steps = operation && [{ id: operation.id, config: operation.examples[0].config }];
  const resultOf = (input) =>
    steps &&
    run(steps, input).then(
      ({ value }) => String(value),
      () => undefined,
    );
  const before = await resultOf(text);
  let best = { rank: -1, edit: `${text}1` };
  for (const edit of editsOf(text)) {
    const after = await resultOf(edit);
    const rank =
      after === undefined ? 0 : after === before ? 1 : after.split('\n').length === before?.split('\n').length ? 2 : 3;
    if (rank > best.rank) best = { rank, edit };
    if (rank === 3) break;
  }
  return best.edit;
}

/** The page's words, less the word on the draft, the input's editor, which draws only the lines in view, and the time that steps took. */
async function wordsOf(page, operation) {
  const words = await page.locator('[data-tool]').evaluate((tool) => {
    // The notice of a link takes room, which would change what lists and charts draw.
    for (const notice of tool.querySelectorAll(':scope > :has(button.link)'))
      if (/shared link/.test(notice.textContent)) notice.remove();
    const copy = tool.cloneNode(true);
    for (const part of copy.querySelectorAll(
      '[data-pane=input] .cm-editor, [data-time], :scope > p[aria-live], .cm-gutters, .cm-line:nth-of-type(n + 12), .cm-gap',
    ))
      part.remove();
    const walker = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT);
    const found = [];
    while (walker.nextNode()) found.push(walker.currentNode.textContent.trim());
    return found.filter(Boolean);
  });
  return operation && VARYING.has(operation.tool) ? words.filter((word) => !BY_CLOCK_OR_CHANCE.test(word)) : words;
}

/** The next tool is then built anew, without the cost of loading the app and its workers again. */
async function leaveTool(page) {
  await page.evaluate(() => void (location.hash = '#/nowhere'));
  await expect(page.locator('[data-tool]')).toHaveCount(0);
}

async function check({ route, operation }, page, fresh) {
  await leaveTool(page);
  await openTool(page, route);
  await button(page, 'Load sample').first().click();
  // A pane for files has nothing to type in, but for a field that takes a file as text.
  if (await inputPane(page).getByPlaceholder('Paste a file').count()) return;
  const settle = () => expect(outputPane(page)).toHaveAttribute('data-state', /done|error/);
  await settle();

  let { input } = stateIn(await shareEverything(page));
  const isTyped =
    typeof input === 'string' &&
    input !== '' &&
    (await inputPane(page).locator('.cm-content, input[type=text]').count());
  if (!isTyped) return;
  for (let turn = 0; turn < 2; turn++) {
    await typeInto(inputPane(page), (input = await chooseEdit(input, operation)));
    await settle();
  }

  await leaveTool(fresh);
  await fresh.goto(await shareEverything(page));
  await expect(outputPane(fresh)).toHaveAttribute('data-state', /done|error/);
  await expect(async () => expect(await wordsOf(page, operation)).toEqual(await wordsOf(fresh, operation))).toPass({
    timeout: 20_000,
  });
}

for (let start = 0; start < states.length; start += STATES_IN_A_TEST) {
  const some = states.slice(start, start + STATES_IN_A_TEST);
  test(`${some[0].route} to ${some.at(-1).route}`, async ({ page, browser, site }) => {
    test.slow();
    await inFreshProfile(browser, site.url, async (fresh) => {
      for (const state of some) await test.step(state.operation?.id ?? state.tool, () => check(state, page, fresh));
    });
  });
}
