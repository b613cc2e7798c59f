import { expect, it } from 'vitest';
import { findOperation } from '~/tools/operation-registry';
import { findMisreading, renameResult, usePrevious } from './names';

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

it('names the step before for an option, and points out a key in hex that is read as text', () => {
  const steps = usePrevious(
    [{ id: 'derive-key' }, { id: 'hex-encode', disabled: true }, { id: 'hmac' }],
    2,
    'key',
    true,
  );
  expect(steps).toMatchObject([{ as: 'key' }, {}, { from: 'input', use: { key: 'key' } }]);
  expect(findMisreading(steps, 2, findOperation)).toMatchObject({ option: 'keyEncoding', value: 'hex' });
  const mended = steps.with(2, { id: 'hmac', use: { key: 'key' }, config: { keyEncoding: 'hex' } });
  expect(findMisreading(mended, 2, findOperation)).toBeUndefined();
});
