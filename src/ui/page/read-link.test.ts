import { deflateSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { integer } from '~/engine/options';
import { inputField, optionField } from './fields';
import { readLink } from './read-link';

const fields = { input: inputField(), width: optionField(integer({ label: 'Width', default: 80 })) };
const linkTo = (state) => `1.${deflateSync(JSON.stringify(state)).toString('base64url')}`;

test('fills in the fields that a link leaves out', async () => {
  const report = vi.fn();
  expect(await readLink(fields, linkTo({ input: 'é' }), report)).toEqual({ input: 'é', width: 80 });
  expect(report).not.toHaveBeenCalled();
});

test('opens the other fields when one is bad', async () => {
  const report = vi.fn();
  expect(await readLink(fields, linkTo({ input: 'a', width: 'wide' }), report)).toEqual({ input: 'a', width: 80 });
  expect(report).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Could not restore the width'));
});

test('opens empty, and says why, when the link is cut', async () => {
  const report = vi.fn();
  expect(await readLink(fields, linkTo({ input: 'a' }).slice(0, -6), report)).toEqual({ input: '', width: 80 });
  expect(report).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('damaged'));
});
