import { expect, test } from 'vitest';
import { describeMode, parseMode } from './mode';

test.each([
  ['0755', '755', 'rwxr-xr-x'],
  ['100644', '644', 'rw-r--r--'],
  ['drwxrwxrwt 9 root root 4096 Jan 1 00:00 /tmp', '1777', 'rwxrwxrwt'],
  ['-rwSr-s---', '6650', 'rwSr-s---'],
  ['sudo chmod -R u=rwx,g=u-w,o= site', '750', 'rwxr-x---'],
  ['644 a+X', '644', 'rw-r--r--'],
  ['744 a+X,o-r', '751', 'rwxr-x--x'],
])('%s', (input, octal, symbolic) => expect(describeMode(parseMode(input))).toMatchObject({ octal, symbolic }));

test('every mode comes back from each of its forms', () => {
  for (let mode = 0; mode <= 0o7777; mode++) {
    const { octal, symbolic, clauses } = describeMode(mode);
    expect([octal, symbolic, clauses].map((text) => parseMode(text))).toEqual([mode, mode, mode]);
  }
});

test.each([
  ['789', /8 is not an octal/],
  ['rwxrxw---', /nine places/],
  ['u+q', /not a mode/],
])('refuses %s', (input, message) => expect(() => parseMode(input)).toThrow(message));
