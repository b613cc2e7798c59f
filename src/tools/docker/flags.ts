// Flags as Docker reads them, by the rules of Go's pflag.
import type { Warn, Word } from '~/formats/shell/scanner';
import { faultAt } from '~/formats/text/text-fault';
import { hasVariable, loneVariable, shown } from './interpolation';

/** Under its long name. A switch that is given no value has `true`. */
export interface Flag {
  name: string;
  value: string;
}

export interface Grammar {
  /** Letters and other spellings, to long names. */
  aliases: ReadonlyMap<string, string>;
  switches: ReadonlySet<string>;
  valued: ReadonlySet<string>;
  /** Flags end at the first operand, as they do at an image. */
  stopsAtOperand?: boolean;
}

export const names = (list: string) => list.trim().split(/\s+/);
export const pairs = (list: string) => new Map(names(list).map((entry) => splitAt(entry, ':')));

/** At the first mark. With none, the second part is empty. */
export function splitAt(text: string, mark: string): [string, string] {
  const index = text.indexOf(mark);
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index + 1)];
}

export const isOn = (value: string) => !/^(?:0|f|false)$/i.test(value);

/** The `key=value` fields of `--mount`, `--gpus` and `--network`, which are one row of CSV. */
export function fieldsOf(value: string): [string, string][] {
  return Array.from(value.matchAll(/"((?:[^"]|"")*)"|[^,]+/g), ([whole, quoted]) => {
    const [key, text] = splitAt(quoted?.replaceAll('""', '"') ?? whole, '=');
    return [key.trim(), text];
  });
}

/** A word that stands for more flags, as `$OPTS`, `[OPTIONS]` and `...` do, and is not the operand. */
function standsForFlags({ text }: Word, next: Word | undefined): boolean {
  const variable = loneVariable(text);
  if (next === undefined) return false;
  if (variable === undefined) return /^(?:\.{3}|…|\[.*\]|<.*(?:option|flag|arg).*>)$/i.test(text);
  return !/IMAGE|IMG|TAG|REPO/i.test(variable) && (/OPT|ARG|FLAG|PARAM/i.test(variable) || next.text.startsWith('-'));
}

export function readFlags(source: string, words: Word[], grammar: Grammar, warn: Warn) {
  const flags: Flag[] = [];
  const operands: Word[] = [];
  const rest = [...words].reverse();

  function add(written: string, attached: string | undefined, offset: number): void {
    const name = grammar.aliases.get(written) ?? written;
    const spelled = shown(written.length > 1 ? `--${written}` : `-${written}`);
    if (grammar.valued.has(name)) {
      const value = attached ?? rest.pop()?.text;
      if (value === undefined) throw faultAt(source, offset, `The flag ${spelled} needs a value.`);
      flags.push({ name, value });
    } else if (grammar.switches.has(name)) {
      if (attached !== undefined && !/^(?:[01tf]|true|false)$/i.test(attached) && !hasVariable(attached))
        throw faultAt(source, offset, `The flag ${spelled} takes true or false, not ${shown(attached)}.`);
      flags.push({ name, value: attached ?? 'true' });
    } else if (attached !== undefined || rest.length <= 1 || rest.at(-1)?.text.startsWith('-')) {
      warn(`The flag ${spelled} is unknown, and was left out.`);
    } else {
      const advice = 'Take it out, or join its value to it with "=".';
      throw faultAt(source, offset, `The flag ${spelled} is unknown, so the next word may be its value. ${advice}`);
    }
  }

  function addLetters({ text, offset }: Word): void {
    for (let index = 1; index < text.length; index++) {
      const [letter, tail] = [text.charAt(index), text.slice(index + 1)];
      const name = grammar.aliases.get(letter);
      if (name === undefined && text.length > 2)
        throw faultAt(source, offset, `${shown(text)} holds the unknown flag ${shown(`-${letter}`)}.`);
      if (tail.startsWith('=')) return add(letter, tail.slice(1), offset);
      if (grammar.valued.has(name ?? '')) return add(letter, tail || undefined, offset);
      add(letter, undefined, offset);
    }
  }

  for (let word = rest.pop(); word; word = rest.pop()) {
    const { text, offset } = word;
    if (text === '--') break;
    if (text.startsWith('--')) {
      const [name, value] = splitAt(text.slice(2), '=');
      add(name, text.includes('=') ? value : undefined, offset);
    } else if (/^-./.test(text)) addLetters(word);
    else if (operands.length === 0 && standsForFlags(word, rest.at(-1))) {
      warn(`${shown(text)} seems to stand for more flags, and was left out. Write them in its place.`);
    } else {
      operands.push(word);
      if (grammar.stopsAtOperand) break;
    }
  }
  return { flags, operands: [...operands, ...rest.reverse()] };
}
