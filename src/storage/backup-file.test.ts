import { expect, test } from 'vitest';
import { planMerge, readBackup, writeBackup } from './backup-file';

const record = (value, updatedAt = 1) => ({ version: 1, updatedAt, value });

test('a backup reads back as it was written', () => {
  const entries = [['draft/json', record({ input: '{"é":\r\n1}' })]];
  expect(readBackup(writeBackup(entries, new Date(0)))).toEqual(entries);
});

test.each([
  ['{"format":"toolroll-backup","version":1,"records":{', /cut short/],
  ['{"version":1,"steps":[]}', /not a Toolroll backup/],
  ['{"format":"toolroll-backup","version":2,"records":{}}', /newer Toolroll/],
  ['{"format":"toolroll-backup","version":1,"records":{"__proto__":1}}', /damaged/],
])('%s is refused', (text, message) => expect(() => readBackup(text)).toThrow(message));

test('a merge overwrites nothing, loses no document, and adds nothing the second time', () => {
  const here = new Map([
    ['setting/theme', record('dark')],
    ['snippet/a', record('mine')],
    ['snippet/b', record('same')],
  ]);
  const incoming = [
    ['setting/theme', record('light')],
    ['snippet/a', record('theirs')],
    ['snippet/b', record('same', 9)],
    ['favorite/json', record(true)],
  ];

  const merge = planMerge(here, incoming);
  expect(merge).toEqual({
    additions: [
      ['snippet/a-2', record('theirs')],
      ['favorite/json', record(true)],
    ],
    copies: 1,
    kept: 1,
  });
  expect(planMerge(new Map([...here, ...merge.additions]), incoming).additions).toEqual([]);
});
