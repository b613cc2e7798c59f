import { expect, it } from 'vitest';
import { findOperation } from '~/tools/operation-registry';
import { toCommand } from './command';

it('spells one step as flags, without defaults or disabled steps', () => {
  const steps = [
    { id: 'gzip', disabled: true },
    { id: 'json-format', config: { indent: '2', sortKeys: true } },
  ];
  expect(toCommand(steps, findOperation).line).toBe('toolroll json-format --sort-keys');
});

it('keeps a line break in an option off the command line', () => {
  expect(toCommand([{ id: 'add-suffix', config: { text: '\n' } }], findOperation).line).toBe(
    String.raw`toolroll run '{"version":1,"steps":[{"id":"add-suffix","config":{"text":"\n"}}]}'`,
  );
});

it('reads a secret from the environment, numbered among the enabled steps', () => {
  const keyed = { id: 'hmac', config: { key: 'open sesame' } };
  expect(toCommand([keyed], findOperation).line).toBe('toolroll hmac --key-env TOOLROLL_KEY');
  expect(toCommand([{ id: 'hash', disabled: true }, { id: 'gzip' }, keyed], findOperation)).toEqual({
    line: `toolroll run '{"version":1,"steps":[{"id":"gzip"},{"id":"hmac"}]}' --2.key-env TOOLROLL_KEY_2`,
    variables: ['TOOLROLL_KEY_2'],
  });
});
