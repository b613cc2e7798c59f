import { expect, test } from 'vitest';
import { describeUnknown } from './unknown-name';

test.each([
  ['yaml-to-toml', 'Did you mean convert --from yaml --to toml'],
  ['sha-1', 'Did you mean hash --algorithm sha1'],
])('%s is understood by its meaning', (name, advice) => expect(describeUnknown(name)).toContain(advice));
