import { expect, it } from 'vitest';
import { renameResult } from './names';

it('renames the references to a result, up to the step that takes its name over', () => {
  const steps = [
    { id: 'a', as: 'k' },
    { id: 'b', config: { filled: '{{k}} {{j}}', plain: '{{k}}' }, fill: ['filled'], from: 'k' },
    { id: 'c', use: { key: 'k' }, as: 'k' },
    { id: 'd', use: { key: 'k' } },
  ];
  expect(renameResult(steps, 0, 'n')).toMatchObject([
    { as: 'n' },
    { config: { filled: '{{n}} {{j}}', plain: '{{k}}' }, from: 'n' },
    { use: { key: 'n' }, as: 'k' },
    { use: { key: 'k' } },
  ]);
});
