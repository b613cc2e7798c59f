import { expect, test } from 'vitest';
import { secretsInState } from '~/formats/secrets/in-state';
import { operationsByTool } from './operation-registry';

// A descriptor imports its icon, which needs a page, so it is read as text.
const descriptors = import.meta.glob<string>('./*/tool.ts', { eager: true, query: '?raw', import: 'default' });
const ordinary = [...operationsByTool].filter(([id]) => !descriptors[`./${id}/tool.ts`]?.includes('sensitive: true'));

test.each(ordinary)('no example of %s is taken for a secret, which would keep it out of the draft', (_, operations) => {
  expect(secretsInState(operations.flatMap(({ examples }) => examples.map(({ input }) => input)))).toEqual([]);
});
