// docs/reference.md is made from the declarations. `npm run reference` writes it; this test fails when it is stale.
import { expect, test } from 'vitest';
import { describeAccepted } from '~/engine/options';
import { operationsByTool } from './operation-registry';
import { tools } from './tool-registry';

const LONGEST_EXAMPLE = 90;

/** Prose as Markdown that shows it literally. */
const plain = (text) => text.replace(/[\\|<*_[`]/g, '\\$&').replaceAll('\n', ' ');
const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function optionRow([name, option]) {
  const traits = ['required', 'secret'].filter((trait) => option[trait]);
  const accepts = [describeAccepted(option).replace(/^one of /, ''), ...traits].join(', ');
  const initial = option.default === undefined || option.default === '' ? '' : code(JSON.stringify(option.default));
  return `| \`${name}\` | ${plain(accepts)} | ${initial.replaceAll('|', '\\|')} | ${plain(option.help ?? option.label)} |`;
}

function exampleLine({ examples }) {
  const lines = examples
    .filter(({ input, output }) => input !== undefined && typeof output === 'string')
    .map(({ input, config, output }) => {
      const options = config ? ` with ${code(JSON.stringify(config))}` : '';
      return `${code(JSON.stringify(input))}${options} gives ${code(JSON.stringify(output))}`;
    });
  const short = lines.find((line) => line.length <= LONGEST_EXAMPLE * 2);
  return short && `Example: ${short}`;
}

function operationSection(operation) {
  const rows = Object.entries(operation.options).map(optionRow);
  return [
    `### \`${operation.id}\``,
    plain(operation.summary) + (operation.browserOnly ? ' Only in a browser.' : ''),
    rows.length > 0 && ['| Option | Takes | Default | Meaning |', '| --- | --- | --- | --- |', ...rows].join('\n'),
    exampleLine(operation),
  ];
}

function reference() {
  const sorted = tools.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  return [
    '# Reference',
    'Every tool and operation, generated from their declarations by `npm run reference`. A tool is at `#/tool/<id>`. An ' +
      'option has the same name in an address, a pipeline file and the library, and is in kebab-case as a CLI flag.',
    sorted.map(({ id }) => `[${id}](#${id})`).join(' · '),
    ...sorted.flatMap(({ id, title, purpose }) => [
      `## ${id}`,
      `**${plain(title)}.** ${plain(purpose)}`,
      ...(operationsByTool.get(id) ?? []).flatMap(operationSection),
    ]),
  ]
    .filter(Boolean)
    .join('\n\n');
}

test('the reference is current', () => expect(`${reference()}\n`).toMatchFileSnapshot('../../docs/reference.md'));
