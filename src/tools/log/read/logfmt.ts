import { type Field, type Head, type Layout, looseField, textField } from './head';
import { levelOfWord } from './levels';
import { LEVEL_NAMES, MESSAGE_NAMES, TIME_NAMES } from './names';
import { readStamp, type Stamp } from './stamps';

const OPENS_WITH_PAIR = /^[\w.@/-]+=/;
const PAIR = /([^\s="]+)(?:=(?:"([^"\\]*(?:\\.[^"\\]*)*)"|([^\s"]\S*)?)())?(?:[ \t]+|$)/y;

interface Pair {
  name: string;
  /** Absent for a name by itself. */
  value?: string;
  isQuoted: boolean;
}

/** Go quotes as JSON does, but for a few escapes. A value with one of those stays as it is written. */
function unquote(text: string): string {
  try {
    return text.includes('\\') ? String(JSON.parse(`"${text}"`)) : text;
  } catch {
    return text;
  }
}

function pairsOf(line: string): Pair[] | undefined {
  const pairs: Pair[] = [];
  for (PAIR.lastIndex = 0; PAIR.lastIndex < line.length;) {
    const [, name, quoted, bare, empty] = PAIR.exec(line) ?? [];
    if (name === undefined) return undefined;
    pairs.push({
      name,
      value: quoted === undefined ? (bare ?? empty) : unquote(quoted),
      isQuoted: quoted !== undefined,
    });
  }
  return pairs;
}

function toField({ name, value, isQuoted }: Pair): Field {
  return value === undefined ? [name, 'true'] : (isQuoted ? textField : looseField)(name, value);
}

export function readLogfmt(line: string, layout: Layout): Head | undefined {
  const pairs = OPENS_WITH_PAIR.test(line) ? pairsOf(line) : undefined;
  if (!pairs) return undefined;
  const byName = new Map<string, Pair>();
  for (const pair of pairs) if (pair.value !== undefined && !byName.has(pair.name)) byName.set(pair.name, pair);
  // Prose after a pair or two would pass for names without values.
  if (!layout.isChosen && (byName.size < 2 || pairs.filter(({ value }) => value === undefined).length > 1))
    return undefined;

  const valueOf = (name = '') => byName.get(name)?.value ?? '';
  let stamp: Stamp | undefined;
  const timeName = TIME_NAMES.find((name) => byName.has(name) && (stamp = readStamp(valueOf(name), layout.dateOrder)));
  const levelName =
    LEVEL_NAMES.find((name) => name.length > 1 && valueOf(name)) ?? (levelOfWord(valueOf('at')) && 'at');
  const level = valueOf(levelName);
  return {
    format: 'logfmt',
    stamp,
    level: levelOfWord(level) ?? (level.toLowerCase() || undefined),
    body() {
      const messageName = MESSAGE_NAMES.find((name) => byName.has(name));
      const taken = [timeName, levelName, messageName].map((name = '') => byName.get(name));
      return { message: valueOf(messageName), fields: pairs.filter((pair) => !taken.includes(pair)).map(toField) };
    },
  };
}
