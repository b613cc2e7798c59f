import { createRoot } from 'solid-js';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createDraft } from './create-draft';
import { inputField } from './fields';

const { disk, listeners, drafts } = vi.hoisted(() => {
  const disk = new Map();
  const listeners = [];
  const drafts = {
    subscribe(listener) {
      listeners.push(listener);
      return () => undefined;
    },
    get: async (id) => disk.get(id),
    put: vi.fn(async (id, value) => Boolean(disk.set(id, value))),
    setAside: vi.fn(async (id) => Boolean(disk.set(`${id}, aside`, disk.get(id)))),
    leaveBehind: vi.fn(),
  };
  return { disk, listeners, drafts };
});
vi.mock('~/storage/drafts', () => ({ drafts, MOST_DRAFT_BYTES: 10 }));
vi.mock('~/storage/database', () => ({ isPrivateMode: () => false }));
vi.mock('./find-secrets', () => ({ findSecrets: async () => [] }));
vi.mock('../jobs/pause', () => ({ isSizeableFile: () => false }));

let tab;
beforeEach(() => {
  tab = new EventTarget();
  vi.stubGlobal('addEventListener', tab.addEventListener.bind(tab));
});
afterEach(() => void vi.unstubAllGlobals());

function open(id, { isSecret = false } = {}) {
  let values = { input: '' };
  const report = vi.fn();
  const owner = { values: () => values, holdsSecret: () => isSecret, report };
  const draft = createRoot(() => createDraft(id, { input: inputField() }, owner));
  async function type(input) {
    values = { input };
    draft.save();
    await new Promise((resolve) => setTimeout(resolve));
  }
  return { ...draft, type, report };
}

test('stores what is typed', async () => {
  await open('plain').type('abc');
  expect(disk.get('plain')).toEqual({ input: 'abc' });
});

test.each([
  ['a secret', 'hunter2', true],
  ['a large input', 'more than ten bytes', false],
])('keeps %s in memory alone', async (id, input, isSecret) => {
  await open(id, { isSecret }).type(input);
  expect(disk.get(id)).toEqual({});
  expect(await open(id).read()).toEqual({ input });
});

test("prefers another tab's newer draft, and remembers its own for Undo", async () => {
  await open('shared').type('mine');
  disk.set('shared', { input: 'theirs' });
  for (const listener of listeners) listener('shared', true);

  const draft = open('shared');
  expect(draft.superseded).toEqual({ input: 'mine' });
  expect(await draft.read()).toEqual({ input: 'theirs' });
});

test('sets a damaged draft aside before it writes over it', async () => {
  disk.set('damaged', { input: 7 });
  const draft = open('damaged');
  expect(await draft.read()).toEqual({ input: '' });
  expect(draft.report).toHaveBeenCalledOnce();
  await draft.type('new');
  expect([disk.get('damaged, aside'), disk.get('damaged')]).toEqual([{ input: 7 }, { input: 'new' }]);
});

test('leaves the last keystrokes behind when the tab closes during a write', async () => {
  const draft = open('closing');
  await draft.type('a');
  drafts.put.mockReturnValueOnce(new Promise(() => undefined));
  await draft.type('ab');
  tab.dispatchEvent(new Event('pagehide'));
  await vi.waitFor(() => expect(drafts.leaveBehind).toHaveBeenCalledWith('closing', { input: 'ab' }));
});
