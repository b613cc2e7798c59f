import type { Example, Operation } from '~/engine/operation';
import { describeAccepted, type Option, type Options } from '~/engine/options';
import { shellQuote } from '~/formats/shell/quote';
import { flagOf, spellFlags } from '~/recipes/flags';
import { transformOptions } from './transform';

export const OVERVIEW = `Toolroll: private, exact developer tools.

Usage:
  toolroll <operation> [file...] [--option value]   Run one operation
  toolroll run <pipeline.json | link> [file...]     Run a saved or shared pipeline
  toolroll identify [file...]                       Say what a file is, and what opens it
  toolroll list [--json]                            Show every operation
  toolroll serve [--api]                            Serve the app, and an HTTP API
  toolroll mcp [--compact]                          Offer the operations to an agent
  toolroll completions <bash | zsh | fish>          Print completions for a shell
  toolroll --version

With no file, the input is standard input. Each command and operation has its own --help.
The exit code is 0 for success, 1 for bad input, 2 for bad usage and, with --check, 3 for a failed check.
`;

const LONGEST_EXAMPLE = 400;

/** Rows of two columns, aligned. The second column may have several lines. */
export function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length)) + 2;
  const margin = `\n  ${' '.repeat(width)}`;
  return rows.map(([left, right]) => `  ${left.padEnd(width)}${right.replaceAll('\n', margin)}`).join('\n');
}

function describeOption(name: string, option: Option): [string, string] {
  const flag = flagOf(name);
  const purpose = option.help ?? `${option.label}.`;
  if (option.type === 'boolean') {
    return [flag, option.default ? `${purpose}\nOn unless you give --no-${flag.slice(2)}.` : purpose];
  }

  const facts: string[] = [];
  if (option.type !== 'text') facts.push(`Takes ${describeAccepted(option)}.`);
  if (option.type === 'text' && option.required && option.default === '') facts.push('Required.');
  if (option.default !== undefined && option.default !== '') facts.push(`Default: ${JSON.stringify(option.default)}.`);
  if (option.type === 'text' && option.secret) facts.push(`Secret: prefer ${flag}-file <path> or ${flag}-env <name>.`);
  else if (option.type === 'text' && option.document) facts.push(`From a file: ${flag}-file <path>.`);

  const placeholder = option.type === 'integer' ? 'number' : option.type;
  return [`${flag} <${placeholder}>`, [purpose, facts.join(' ')].join('\n').trimEnd()];
}

function describeOptions(options: Options): string {
  return table(Object.entries(options).map(([name, option]) => describeOption(name, option)));
}

function sections(...parts: (string | false | undefined)[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export function commandHelp(usage: string, about: string, options: Options): string {
  return sections(
    `Usage: toolroll ${usage}`,
    about,
    Object.keys(options).length > 0 && `Options:\n${describeOptions(options)}`,
  );
}

function describeExample(id: string, { input, inputHex, config, output }: Example): string {
  const command = ['toolroll', id, ...(inputHex === undefined ? [] : ['input.bin']), ...spellFlags(config)].join(' ');
  const piped = input === undefined ? command : `printf %s ${shellQuote(input)} | ${command}`;
  return typeof output === 'string' && output.length <= LONGEST_EXAMPLE ? `$ ${piped}\n${output}` : `$ ${piped}`;
}

export function operationHelp({ id, summary, input, options, examples, inverse, browserOnly }: Operation): string {
  const shown = examples.map((example) => describeExample(id, example));
  const example = shown.find((text) => text.length <= LONGEST_EXAMPLE) ?? shown[0];
  const hasText = Object.values(options).some(({ type }) => type === 'text');
  return sections(
    `Usage: toolroll ${id}${input === 'none' ? '' : ' [file...]'} [options]`,
    inverse ? `${summary} The reverse is ${inverse}.` : summary,
    browserOnly && 'This operation needs a browser. Run "toolroll serve" and use it there.',
    Object.keys(options).length > 0 && `Options:\n${describeOptions(options)}`,
    hasText && 'Any text option can be read with --<option>-file <path> or --<option>-env <name>.',
    `Output:\n${describeOptions(transformOptions)}`,
    example !== undefined && `Example:\n${example}`,
  );
}
