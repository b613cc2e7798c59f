import { expect, test } from 'vitest';
import { defineOperation } from '~/engine/operation';
import { planOnNode } from './plan';

test('an operation that needs a browser says so, with its step', () => {
  const draw = defineOperation({
    id: 'draw',
    title: '',
    summary: '',
    examples: [],
    input: 'none',
    browserOnly: true,
    run: () => '',
  });
  expect(() => planOnNode([{ id: 'draw', disabled: true }, { id: 'draw' }], () => draw)).toThrow(
    expect.objectContaining({ message: expect.stringContaining('needs a browser'), step: 2 }),
  );
});
