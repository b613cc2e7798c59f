import { createRoot } from 'solid-js';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createAddress } from './create-address';

const location = { hash: '' };
const replaceState = vi.fn((_state, _title, href) => void (location.hash = href));
const open = () => createRoot((dispose) => ({ show: createAddress('hash'), dispose }));

beforeEach(() => {
  location.hash = '#/tool/hash';
  replaceState.mockClear();
  vi.stubGlobal('location', location).stubGlobal('history', { replaceState });
});
afterEach(() => void vi.unstubAllGlobals());

test('writes each change of the options, and nothing when they are the same', () => {
  const { show } = open();
  show({ algorithm: 'md5' });
  show({ algorithm: 'md5' });
  show({});
  expect(replaceState.mock.calls.map((call) => call[2])).toEqual(['#/tool/hash?algorithm=md5', '#/tool/hash']);
});

test('leaves the address alone once the user is on the way elsewhere, or the page has closed', () => {
  const { show, dispose } = open();
  location.hash = '#/tool/json';
  show({ algorithm: 'md5' });
  location.hash = '#/tool/hash';
  dispose();
  show({ algorithm: 'md5' });
  expect(replaceState).not.toHaveBeenCalled();
});

test('catches up after the browser refuses a change', () => {
  const { show } = open();
  replaceState.mockImplementationOnce(() => {
    throw new DOMException('Too many', 'SecurityError');
  });
  show({ algorithm: 'md5' });
  show({ algorithm: 'sha1' });
  expect(location.hash).toBe('#/tool/hash?algorithm=sha1');
});
