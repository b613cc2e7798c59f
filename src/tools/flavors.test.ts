import { expect, test } from 'vitest';
import { toFailure } from '~/engine/errors';
import { createReport, planSteps, runPlan } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { parsePipelineFile, toPipelineFile } from '~/recipes/pipeline-file';
import { findOperation } from './operation-registry';

async function run(step: Step, input: string) {
  const [report, context] = createReport();
  const steps = parsePipelineFile(JSON.stringify(toPipelineFile([step])));
  const value = await runPlan(planSteps(steps, findOperation), toValue(input), context);
  return { text: await readAs('text', value), fixes: Object.values(report.fixes ?? {}).flat() };
}

const pattern = '[[:alpha:]]+\\z';

test.each<[Step, string]>([
  [{ id: 'filter-lines', config: { pattern } }, '2 b'],
  [{ id: 'regex-extract', config: { pattern, output: 'lines' } }, 'b'],
  [{ id: 'first-match', config: { pattern } }, 'b'],
  [{ id: 'find-replace', config: { find: pattern, replace: '_', regex: true } }, 'a 1\n2 _'],
  [{ id: 'upper-case', within: { pattern } }, 'a 1\n2 B'],
  [{ id: 'upper-case', eachLine: true, when: { pattern, invert: true } }, 'A 1\n2 b'],
])('%j offers RE2, and the offer survives a pipeline file', async (step, expected) => {
  const { fixes = [] } = await run(step, 'a 1\n2 b').catch(toFailure);
  const { config, when, within } = fixes.find(({ label }) => label.includes('RE2')) ?? {};
  const fixed = { ...step, config: { ...step.config, ...config }, when, within };
  expect(await run(fixed, 'a 1\n2 b')).toEqual({ text: expected, fixes: [] });
});

test('a pipeline file with an unknown flavor is refused', () => {
  const steps = [{ id: 'upper-case', when: { pattern: 'a', flavor: 'pcre' } }];
  expect(() => parsePipelineFile(JSON.stringify({ version: 1, steps }))).toThrow(/"javascript" or "re2"/);
});
