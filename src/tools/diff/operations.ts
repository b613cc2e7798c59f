import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';
import { settingsFormatOption } from '~/formats/data/settings-option';

const fileName = (label: string, placeholder: string) =>
  text({
    label,
    help: "For the patch's header. A file gives its own.",
    placeholder,
    when: { format: ['unified'] },
    advanced: true,
  });

export const diff = defineOperation({
  id: 'diff',
  title: 'Diff',
  summary: 'List the lines that change the input into another text.',
  keywords: ['compare', 'patch', 'unified'],
  input: 'text',
  output: ({ format }) => (format === 'json' ? 'json' : 'diff'),
  options: {
    against: text({ label: 'New text', document: 'text', namedBy: 'newName' }),
    format: choice({
      label: 'Format',
      choices: [
        ['unified', 'Patch'],
        ['json', 'JSON'],
      ],
    }),
    ignoreWhitespace: boolean({ label: 'Ignore white space', help: 'Within lines, and in their endings.' }),
    ignoreCase: boolean({ label: 'Ignore case' }),
    formatJson: boolean({ label: 'Format JSON', help: 'Indent both texts as JSON before comparing them.' }),
    sortKeys: boolean({ label: 'Sort keys', when: { formatJson: [true] } }),
    byMeaning: boolean({
      label: 'By meaning',
      help: 'Read both texts as YAML, .env or JSON, so that key order, quoting, comments and layout are no differences.',
    }),
    from: { ...settingsFormatOption, when: { byMeaning: [true] } },
    context: integer({ label: 'Context lines', default: 3, min: 0, when: { format: ['unified'] }, advanced: true }),
    oldName: fileName('Old name', 'old'),
    newName: fileName('New name', 'new'),
  },
  examples: [
    {
      input: 'region: eu-west-1\nreplicas: 2\n',
      config: { against: 'region: eu-west-1\nreplicas: 4\n' },
      output: '--- old\n+++ new\n@@ -1,2 +1,2 @@\n region: eu-west-1\n-replicas: 2\n+replicas: 4\n',
    },
  ],
  async run(input, options, context) {
    const [{ compareTexts }, { writeJson, writePatch }] = await Promise.all([import('./compare'), import('./patch')]);
    const oldName = options.oldName || context.fileName;
    const comparison = await compareTexts(input, options.against, { ...options, oldName }, context);
    if (options.format === 'json') return writeJson(comparison);
    return writePatch(comparison, options.context, [oldName, options.newName]);
  },
});

export const operations = [diff];
