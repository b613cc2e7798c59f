import { defineDataFormat } from '../data/data-format';

export const jsonl = defineDataFormat({
  id: 'jsonl',
  label: 'JSON Lines',
  syntax: 'jsonl',
  extensions: ['jsonl', 'ndjson'],
  sample: `{"level":"info","path":"/cart","ms":12.50}
{"level":"warn","path":"/checkout","ms":840}
`,
  reading: {},
  writing: {},
  toJson: {
    summary: 'Read one JSON value on each line as an array.',
    keywords: ['ndjson'],
    example: { output: /^\[\n {2}\{\n {4}"level": "info",.*"ms": 12\.50\n/s },
  },
  fromJson: {
    summary: 'Write each item of an array on a line of its own.',
    keywords: ['ndjson'],
    example: { output: /^\{"id":12345678901234567890,.*\}\n\{.*"CH"\}\n$/ },
  },
  claim({ first, opensAsJsonLines, isMultiline }, isNamed) {
    // One record is JSON as well, and only the file's name says that it is a list of one.
    if (isNamed && !isMultiline && first.startsWith('{')) return { strength: 0.95, confidence: 0.85 };
    return opensAsJsonLines && /^[[{]/.test(first) ? { strength: 0.85, confidence: 0.85 } : undefined;
  },
  readText: async (window, _, { losses }) => ({
    isList: true,
    batches: (await import('./read')).readJsonLines(window, losses),
  }),
  writeRecords: async (records, _, { losses }) => (await import('./write')).writeJsonLines(records, losses),
});
