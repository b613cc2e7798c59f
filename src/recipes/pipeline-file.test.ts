import { expect, test } from 'vitest';
import { parsePipelineFile, parseSteps } from './pipeline-file';

test('reads a pipeline file, with or without the optional fields', () => {
  const full = { id: 'b', config: { n: 1 }, disabled: true, eachLine: true, when: { pattern: 'x', invert: true } };
  expect(parsePipelineFile(JSON.stringify({ version: 1, steps: [{ id: 'a' }, full] }))).toEqual([
    { id: 'a', config: {} },
    full,
  ]);
});

test.each([
  ['{', /not valid JSON/],
  ['[]', /needs a "version"/],
  ['{"version":1}', /must be a list/],
  ['{"version":2,"steps":[]}', /version 2.*Update/],
])('refuses the file %s', (text, message) => expect(() => parsePipelineFile(text)).toThrow(message));

test.each([
  ['a', /"id"/],
  [{ id: 'a', indent: 2 }, /unknown field "indent"/],
  [{ id: 'a', config: [] }, /"config"/],
  [{ id: 'a', config: { n: {} } }, /option "n"/],
  [{ id: 'a', disabled: 'no' }, /"disabled"/],
  [{ id: 'a', when: 'x' }, /"when"/],
])('refuses the step %j, and gives its number', (step, message) => {
  expect(() => parseSteps([{ id: 'fine' }, step])).toThrow(
    expect.objectContaining({ step: 2, message: expect.stringMatching(message) }),
  );
});
