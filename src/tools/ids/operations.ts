import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';

const count = integer({ label: 'How many', default: 1, min: 1, max: 100_000 });

export const uuidOptions = {
  version: choice({
    label: 'Version',
    choices: [
      ['4', '4: random'],
      ['7', '7: time-ordered'],
      ['1', '1: Gregorian time'],
      ['5', '5: from a name'],
    ],
  }),
  count: { ...count, when: { version: ['4', '7', '1'] } },
  namespace: text({
    label: 'Namespace',
    help: 'dns, url, oid, x500 or a UUID.',
    default: 'dns',
    suggestions: () => ['dns', 'url', 'oid', 'x500'],
    when: { version: ['5'] },
  }),
  upperCase: boolean({ label: 'Upper case' }),
  hyphens: boolean({ label: 'Hyphens', default: true }),
};

export const uuid = defineOperation({
  id: 'uuid',
  title: 'UUID',
  summary: 'Generate UUIDs. Version 5 takes the input as its name.',
  keywords: ['guid', 'generate', 'v4', 'v7'],
  // A stream is read only on demand, so the other versions never wait for standard input.
  input: 'stream',
  options: uuidOptions,
  random: true,
  examples: [
    { config: { version: '7', count: 10 }, output: /^([\da-f-]{14}7[\da-f-]{21}\n?){10}$/ },
    { input: 'www.example.com', config: { version: '5' }, output: '2ed6657d-e927-568b-95e1-2665a8aea6a2' },
  ],
  run: async (source, options, context) => (await import('./uuid')).generateUuids(source, options, context),
});

const ulid = defineOperation({
  id: 'ulid',
  title: 'ULID',
  summary: 'Generate ULIDs, which sort by the time they were made.',
  keywords: ['generate', 'sortable'],
  input: 'none',
  options: { count },
  random: true,
  examples: [{ config: { count: 10 }, output: /^([0-7][\dA-HJKMNP-TV-Z]{25}\n?){10}$/ }],
  run: async (_, options) => (await import('./ulid')).generateUlids(options.count),
});

export const nanoidOptions = {
  count,
  length: integer({ label: 'Length', default: 21, min: 1, max: 256 }),
  alphabet: text({ label: 'Alphabet', help: 'From 2 to 256 characters.', placeholder: 'A-Z, a-z, 0-9, _ and -' }),
};

const nanoid = defineOperation({
  id: 'nanoid',
  title: 'Nano ID',
  summary: 'Generate short random ids that are safe in a URL.',
  keywords: ['generate', 'short id'],
  input: 'none',
  options: nanoidOptions,
  random: true,
  examples: [{ config: { count: 10 }, output: /^([\w-]{21}\n?){10}$/ }],
  run: async (_, options, context) => (await import('./nanoid')).generateNanoids(options, context),
});

export const uuidInspect = defineOperation({
  id: 'uuid-inspect',
  title: 'Inspect a UUID',
  summary: 'Validate a UUID or a ULID, or a list of them, and read the version, variant and time.',
  keywords: ['guid', 'ulid', 'validate', 'decode', 'timestamp'],
  input: 'text',
  output: 'json',
  isCheck: true,
  examples: [{ input: '017F22E2-79B0-7CC3-98C4-DC0C0C07398F', output: /"time": "2022-02-22T19:22:22.000Z"/ }],
  async detect(sample) {
    // Without hyphens, a UUID cannot be told from an MD5 digest.
    const mayBeIds = /[\da-f]{8}-[\da-f]{4}-|^\W*0[\dA-Z]{25}\b/i.test(sample.text?.slice(0, 100) ?? '');
    return mayBeIds ? (await import('./list')).detectIds(sample) : undefined;
  },
  async run(ids, _, { judge }) {
    const found = (await import('./list')).inspectIds(ids);
    judge?.(
      [found].flat().every(({ valid }) => valid),
      'An id is not valid.',
    );
    return JSON.stringify(found, null, 2);
  },
});

export const operations = [uuid, ulid, nanoid, uuidInspect];
