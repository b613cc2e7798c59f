import { statSync } from 'node:fs';
import type { Option, Options } from '~/engine/options';
import { flagOf } from '~/recipes/flags';
import { allOperations, findOperation } from '~/tools/operation-registry';
import { readRecipe } from '../recipe';
import { transformOptions } from '../transform';
import { SCRIPTS } from './scripts';

type Candidate = readonly [word: string, meaning: string];

/** The shell itself completes paths. */
export type Completion = 'files' | 'folders' | Candidate[];

interface FlagHint {
  meaning: string;
  /** Absent for a switch. */
  value?: () => Completion;
  /** Offered only once its name is begun. */
  isRare?: boolean;
}

interface Syntax {
  flags: Map<string, FlagHint>;
  operands: Completion;
}

const COMMANDS: Candidate[] = [
  ['run', 'Run a saved or shared pipeline'],
  ['identify', 'Say what a file is, and what opens it'],
  ['list', 'Show every operation'],
  ['serve', 'Serve the app, and an HTTP API'],
  ['mcp', 'Offer the operations to an agent'],
  ['completions', 'Print completions for a shell'],
  ['help', 'Explain a command or an operation'],
];

const plain = (words: Iterable<string>) => Array.from(words, (word): Candidate => [word, '']);
const variables = () => plain(Object.keys(process.env).filter((name) => /^\w+$/.test(name)));
const operations = () =>
  allOperations.filter(({ browserOnly }) => !browserOnly).map(({ id, title }): Candidate => [id, title]);

/** The values of the commands' own flags that are not free text. */
const OWN_VALUES: Record<string, () => Completion> = {
  out: () => 'files',
  outDir: () => 'folders',
  tokenFile: () => 'files',
  tokenEnv: variables,
  only: operations,
};

function valuesOf(option: Option): Completion {
  if (option.type === 'choice') return option.choices.map(({ value, label }) => [value, label === value ? '' : label]);
  return plain(option.type === 'text' ? (option.suggestions?.() ?? []) : []);
}

function hintsOf(name: string, option: Option, prefix = '--'): [string, FlagHint][] {
  const flag = flagOf(name).replace('--', prefix);
  const meaning = option.label;
  if (option.type === 'boolean') {
    const negated = flag.replace('--', '--no-');
    return [
      [flag, { meaning, isRare: option.default }],
      [negated, { meaning: `Off: ${meaning}`, isRare: !option.default }],
    ];
  }
  const direct: [string, FlagHint] = [flag, { meaning, value: () => valuesOf(option) }];
  if (option.type !== 'text') return [direct];
  return [
    direct,
    [
      `${flag}-file`,
      { meaning: `${meaning}, from a file`, value: () => 'files', isRare: !option.secret && !option.document },
    ],
    [`${flag}-env`, { meaning: `${meaning}, from a variable`, value: variables, isRare: !option.secret }],
  ];
}

const optionHints = (options: Options, prefix?: string) =>
  Object.entries(options).flatMap(([name, option]) => hintsOf(name, option, prefix));

function syntax(own: Options, operands: Completion, further: [string, FlagHint][] = []): Syntax {
  const flags = new Map(further);
  for (const [name, { label, type }] of Object.entries(own)) {
    flags.set(flagOf(name), {
      meaning: label,
      value: type === 'boolean' ? undefined : (OWN_VALUES[name] ?? (() => [])),
    });
  }
  if ('out' in own) flags.set('-o', { meaning: 'Write to this file', value: () => 'files', isRare: true });
  return { flags: flags.set('--help', { meaning: 'Show help' }), operands };
}

/** The flags of a pipeline's steps, if the line names a file that holds one. A pipe is never opened. */
async function stepHints([source = '']: readonly string[]): Promise<[string, FlagHint][]> {
  try {
    const { steps } =
      statSync(source).isFile() && statSync(source).size < 1e6 ? await readRecipe(source) : { steps: [] };
    return steps.flatMap(({ id, disabled }, index) => {
      const options = (!disabled && findOperation(id)?.options) || {};
      const numbered = optionHints(options, `--${index + 1}.`).map(([flag, hint]): [string, FlagHint] => [
        flag,
        { ...hint, isRare: true },
      ]);
      return [...optionHints(options), ...numbered];
    });
  } catch {
    return [];
  }
}

async function syntaxOf(name: string, args: readonly string[]): Promise<Syntax> {
  switch (name) {
    case 'run':
      return syntax(transformOptions, 'files', await stepHints(args));
    case 'identify':
      return syntax((await import('../commands/identify')).options, 'files');
    case 'list':
      return syntax((await import('../commands/list')).options, []);
    case 'serve':
      return syntax((await import('../commands/serve')).options, []);
    case 'mcp':
      return syntax((await import('../commands/mcp')).options, []);
    case 'completions':
      return syntax({}, args.length === 0 ? plain(SCRIPTS.keys()) : []);
    case 'help':
      return syntax({}, args.length === 0 ? [...COMMANDS, ...operations()] : []);
    default: {
      const operation = findOperation(name);
      return syntax(
        transformOptions,
        operation?.input === 'none' ? [] : 'files',
        optionHints(operation?.options ?? {}),
      );
    }
  }
}

function startingWith(typed: string, completion: Completion): Completion {
  return Array.isArray(completion) ? completion.filter(([word]) => word.startsWith(typed)) : completion;
}

/** What may follow "toolroll". The last word is the one being typed. After `--flag=`, the candidates are values alone. */
export async function complete(words: readonly string[]): Promise<Completion> {
  const typed = words.at(-1) ?? '';
  const [name, ...args] = words.slice(0, -1);
  if (name === undefined) {
    return startingWith(typed, typed.startsWith('-') ? plain(['--help', '--version']) : [...COMMANDS, ...operations()]);
  }

  const { flags, operands } = await syntaxOf(name, args);
  let awaited: FlagHint['value'];
  for (const word of args) {
    if (word === '--' && !awaited) return startingWith(typed, operands);
    awaited = awaited ? undefined : flags.get(word)?.value;
  }
  if (awaited) return startingWith(typed, awaited());

  const [flag = '', attached] = typed.split(/=(.*)/s);
  const hint = flags.get(flag);
  if (hint && attached !== undefined) return startingWith(attached, hint.value?.() ?? plain(['true', 'false']));
  const takesOperands = !Array.isArray(operands) || operands.length > 0;
  if (!typed.startsWith('-') && takesOperands) return startingWith(typed, operands);

  const isBegun = /^--./.test(typed);
  const offered = [...flags].filter(([, { isRare }]) => isBegun || !isRare);
  return startingWith(
    typed,
    offered.map(([spelling, { meaning }]) => [spelling, meaning]),
  );
}

/** Bash makes three words of `--flag=value`, and two while the value is still empty. */
export function joinBashWords(words: readonly string[]): string[] {
  const joined: string[] = [];
  for (const [index, word] of words.entries()) {
    const last = joined.at(-1) ?? '';
    const isAttached = last.startsWith('--') && (word === '=' || words[index - 1] === '=');
    joined.push(isAttached ? `${joined.pop()}${word}` : word);
  }
  return joined;
}
