// Finds the calls of Docker in a script, with the script's own variables filled in.
import { checkSize } from '~/engine/limits';
import { quote } from '~/engine/wording';
import type { Reporter } from '~/formats/shell/choose-shell';
import { readScript } from '~/formats/shell/read-script';
import type { Warn, Word } from '~/formats/shell/scanner';
import type { Shell } from '~/formats/shell/shells';
import { showVariables, splitVariables } from '~/formats/shell/variables';
import { matchAt } from '~/formats/text/text-fault';
import { type Grammar, names, pairs, readFlags, splitAt } from './flags';
import { createInterpolator } from './interpolation';

export interface Invocation {
  /** As "run" or "network create". */
  verb: string;
  words: Word[];
  offset: number;
  /** What the script has put in Docker's environment, for `-e NAME`. It holds until the next call is read. */
  environment: (name: string) => string | undefined;
}

export const MOST_SCRIPT_BYTES = 1_000_000;

const PROGRAM = /(?:^|[/\\])(?:docker|podman|nerdctl)(?:\.exe)?$/i;
const DOCKER_LINE = /(?:sudo\s+)?(?:docker|podman|nerdctl)\s/y;
const WRAPPER = /^(?:sudo|doas|env|exec|time|nohup|winpty|command|do|then|else)$/;
const ASSIGNMENT = /^[A-Za-z_]\w*=/;
const POWERSHELL_ASSIGNMENT = /\$(?:env:)?\w+ ?= ?['"]/iy;
const CAPTURE = /^([ \t]*(\w+)=\$\()((?:sudo )?(?:docker|podman) (?:run|create) (?:.*\\\r?\n){0,200}.*)\)(?=[ \t]*$)/gm;

const GLOBAL_FLAGS: Grammar = {
  aliases: pairs('H:host c:context D:debug l:log-level'),
  switches: new Set(names('debug tls tlsverify remote')),
  valued: new Set(names('host context config log-level tlscacert tlscert tlskey namespace connection')),
  stopsAtOperand: true,
};

/** `#` is root's prompt, and no comment, where nothing else calls Docker. */
function withoutRootPrompts(source: string): string {
  if (/^[^#\n]*(?:docker|podman|nerdctl)\s/m.test(source)) return source;
  return source.replace(/^([ \t]*)#(?= (?:sudo )?(?:docker|podman|nerdctl) )/gm, '$1$$');
}

/** Blanks what surrounds the command in `ID=$(docker run …)`, so that each word keeps its place. */
function withoutCaptures(source: string, warn: Warn): string {
  return source.replace(CAPTURE, (_, opening: string, name: string, command: string) => {
    warn(`The output of a command is not put in ${quote(name)}.`);
    return `${' '.repeat(opening.length)}${command} `;
  });
}

/** Where Docker's name stands, after any `sudo -u me` or `NAME=value`. */
function programIndex(texts: string[]): number {
  const index = texts.findIndex((text) => PROGRAM.test(text) && !ASSIGNMENT.test(text));
  const isWrapped = texts
    .slice(0, Math.max(index, 0))
    .every(
      (text, at) =>
        WRAPPER.test(text) ||
        ASSIGNMENT.test(text) ||
        (at > 0 && text.startsWith('-')) ||
        /^-[ug]$/.test(texts[at - 1] ?? ''),
    );
  return isWrapped ? index : -1;
}

export function* readInvocations(source: string, shell: Shell | 'auto', reporter: Reporter): Generator<Invocation> {
  const { warn } = reporter;
  const assigned = new Map<string, string>();
  const exported = new Set<string>();
  const interpolate = createInterpolator(assigned, warn);
  let size = 0;

  function fill(text: string): string {
    for (const [index, part] of splitVariables(text).entries())
      size += (index % 2 ? assigned.get(part) : undefined)?.length ?? 0;
    checkSize(size, MOST_SCRIPT_BYTES, 'The text that variables add');
    return interpolate(text);
  }

  /** The shell splits a variable that has no quotes around it. */
  function expand({ text, offset }: Word): Word[] {
    const isBare = /^[$%]/.test(source.charAt(offset)) && splitVariables(text).length === 3;
    const filled = fill(text);
    return (isBare ? (filled.match(/\S+/g) ?? []) : [filled]).map((part) => ({ text: part, offset }));
  }

  function assign(texts: string[], isExported: boolean): void {
    for (const text of texts) {
      const [name, value] = splitAt(text, '=');
      if (/(?:docker|podman) .*\b(?:run|create) /.test(value)) warn(`The command in ${quote(name)} was left out.`);
      if (text.includes('=')) assigned.set(name, fill(value));
      if (isExported && assigned.has(name)) exported.add(name);
    }
  }

  function invoke(before: string[], [program, ...rest]: Word[]): Invocation {
    const own = new Map(before.filter((text) => ASSIGNMENT.test(text)).map((text) => splitAt(fill(text), '=')));
    const environment = (name: string) => own.get(name) ?? (exported.has(name) ? assigned.get(name) : undefined);
    const { flags, operands } = readFlags(source, rest.flatMap(expand), GLOBAL_FLAGS, warn);
    for (const { name } of flags) warn(`--${name} is a setting of the client, and was left out.`);
    const length = /^(?:container|network|volume|image)$/.test(operands[0]?.text ?? '') ? 2 : 1;
    const verb = operands
      .slice(0, length)
      .map(({ text }) => text)
      .join(' ')
      .replace(/^(?:container|image) /, '');
    return { verb, words: operands.slice(length), offset: program?.offset ?? 0, environment };
  }

  const script = withoutCaptures(withoutRootPrompts(source), warn);
  for (const { words } of readScript(script, shell, DOCKER_LINE, reporter)) {
    const texts = words.map(({ text }) => text);
    const [first = '', ...others] = texts;
    const index = programIndex(texts);
    if (index >= 0) yield invoke(texts.slice(0, index), words.slice(index));
    else if (texts.every((text) => ASSIGNMENT.test(text))) assign(texts, false);
    else if (matchAt(POWERSHELL_ASSIGNMENT, source, words[0]?.offset ?? 0) && texts.length <= 3)
      assign([showVariables(splitAt(first, '=')[0]).slice(1) + texts.join('').replace(/^[^=]*/, '')], true);
    else if (first === 'export' || (/^set$/i.test(first) && ASSIGNMENT.test(others[0] ?? ''))) assign(others, true);
    else if (!texts.every((text) => /^(?:do|done|then|else|fi)$/.test(text)))
      warn(`The command ${quote(showVariables(texts.slice(0, 8).join(' ')))} is not Docker's, and was left out.`);
  }
}
