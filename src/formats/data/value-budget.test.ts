import { expect, test } from 'vitest';
import { readJson } from '../json/read';
import { readToml } from '../toml/read';
import { parseXml } from '../xml/parse';
import { readFullYaml } from '../yaml/read-full';
import { readSimpleYaml } from '../yaml/read-simple';
import { Losses } from './losses';
import { nestAt } from './nesting';
import { ValueBudget } from './value-budget';

test.each<[string, (count: number, budget: ValueBudget) => unknown]>([
  ['JSON', (count, budget) => readJson(`[${'{},'.repeat(count)}0]`, undefined, budget)],
  ['TOML', (count, budget) => readToml('[[a]]\n'.repeat(count), new Losses(), budget)],
  ['XML', (count, budget) => parseXml(`<r>${'<a/>'.repeat(count)}</r>`, undefined, budget)],
  ['block YAML', (count, budget) => readSimpleYaml('- a: 1\n'.repeat(count), new Losses(), budget)],
  ['flow YAML', (count, budget) => readSimpleYaml(`a: [${'{},'.repeat(count)}0]`, new Losses(), budget)],
  ['YAML documents', (count, budget) => readFullYaml('--- {}\n'.repeat(count), new Losses(), budget)],
  ['nested names', (count, budget) => nestAt('.', new Map([[`${'a.'.repeat(count)}a`, '']]), new Losses(), budget)],
])('%s is refused once it holds too many values', (_, read) => {
  expect(read(5, new ValueBudget(100))).toBeDefined();
  expect(() => read(50, new ValueBudget(100))).toThrow(/limit of 100 values/);
});
