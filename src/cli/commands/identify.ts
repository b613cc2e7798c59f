import { peek } from '~/engine/bytes';
import { boolean } from '~/engine/options';
import { shellWord } from '~/formats/shell/quote';
import { toCommand } from '~/recipes/command';
import { findOperation } from '~/tools/operation-registry';
import { Arguments } from '../arguments';
import { reportError, say } from '../diagnostics';
import { commandHelp } from '../help';
import { HEAD_BYTES, type Identity, identityOf, type Way } from '../identity';
import { readInput, withWildcards } from '../input';
import { CommandOptions } from '../option-flags';
import { writeToStandardOutput } from '../output';
import { nameOf } from '../run-here';

const ABOUT = `Say what a file or standard input is, through any layers of encoding and compression, and which
commands open it. Only the start is read, so any size takes a moment.`;

export const options = { json: boolean({ label: 'Print a line of JSON for each input' }) };

const PREVIEW = { lines: 8, columns: 120 };

type Described = Omit<Identity, 'ways'> & { file?: string; ways: (Way & { command: string })[] };

async function readHead(path: string) {
  const chunks = readInput(path, () => undefined, { isLive: true })[Symbol.asyncIterator]();
  const [head] = await peek({ [Symbol.asyncIterator]: () => chunks }, HEAD_BYTES);
  await chunks.return?.();
  return head;
}

/** Gives each way its command, which reads the file, or standard input as this one did. */
export function withCommands(identity: Identity, file: string | undefined): Described {
  const operand = file === undefined ? [] : [shellWord(file.startsWith('-') ? `./${file}` : file)];
  const ways = identity.ways.map((way) => ({
    ...way,
    command: [toCommand(way.steps, findOperation).line, ...(way.isOptions ? [] : operand)].join(' '),
  }));
  const { pipeline, layers } = identity;
  const command = `toolroll run ${operand[0] ?? '-'} <input>`;
  const own = pipeline
    ? [{ title: 'Run this pipeline', layers, confidence: 1, steps: pipeline, isOptions: true, command }]
    : [];
  return { file, ...identity, ways: [...own, ...ways] };
}

function describePreview(preview: string): string[] {
  const lines = preview.trimEnd().split(/\r\n|[\r\n]/);
  const shown = lines
    .slice(0, PREVIEW.lines)
    .map((line) => (line.length > PREVIEW.columns ? `${line.slice(0, PREVIEW.columns).toWellFormed()}…` : line));
  return [...shown, ...(lines.length > shown.length ? ['…'] : [])].map((line) => `  | ${line}`);
}

/** Names and previews come from the input, whose control characters must not reach a terminal. */
export function inWords({ file, layers, isWhole, preview, ways }: Described): string {
  const verdict = `${file ?? 'Standard input'}: ${layers.join(' > ')}${isWhole ? '' : ' (by its start)'}`;
  const commands = ways.flatMap(({ title, layers: taken, command }) => {
    const isSame = taken.every((label, depth) => label === layers[depth]);
    return [`  # ${title}${isSame ? '' : ` (as ${taken.join(' > ')})`}`, `  ${command}`];
  });
  const parts = [[verdict], preview ? describePreview(preview) : [], commands].filter((lines) => lines.length > 0);
  const printable = (line: string) => `${line.replace(/[^\P{Cc}\t]/gu, '\ufffd')}\n`;
  return parts.map((lines) => lines.map(printable).join('')).join('\n');
}

export async function identify(args: string[]): Promise<number | void> {
  const own = new CommandOptions(options);
  const files = await withWildcards(new Arguments(args).operands(own.flags));
  if (own.wantsHelp) return writeToStandardOutput(commandHelp('identify [file...] [options]', ABOUT, options));
  const { json } = own.values();

  let exitCode = 0;
  let gap = '';
  for (const path of files.length > 0 ? files : ['-']) {
    const file = nameOf(path);
    const head = await readHead(path).catch((error: unknown) => reportError(error, { file }));
    if (!head) {
      exitCode = 1;
      continue;
    }
    const described = withCommands(await identityOf(head, file), file);
    await writeToStandardOutput(json ? `${JSON.stringify(described)}\n` : gap + inWords(described));
    for (const warning of described.warnings) say(file, 'warning', warning);
    gap = '\n';
  }
  return exitCode;
}
