import { encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { findByteOrderMark } from '~/engine/decode-text';
import { checkSize } from '~/engine/limits';
import type { TextSource } from '~/engine/text-source';
import { formatCount } from '~/engine/wording';
import { countGraphemes, splitGraphemes } from '~/formats/text/grapheme-clusters';
import { findAll, type Finding, MOST_FINDINGS } from './findings';
import { codePointOf, hex, nameOf } from './names';
import { categoryOf, describeCategory, scriptOf } from './properties';

const MOST_BYTES = 20_000_000;
const FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD'];

export interface CodePoint {
  codePoint: string;
  name: string;
  category: string;
  categoryName: string;
  script: string;
  /** Null for half of a surrogate pair, which UTF-8 cannot hold. */
  utf8: string | null;
  utf16: string;
}

export interface Inspection {
  counts: { graphemes: number; codePoints: number; utf8Bytes: number; utf16Units: number };
  scripts: string[];
  /** The forms that the text is in already. */
  normalForms: string[];
  findingCounts: Partial<Record<Finding['kind'], number>>;
  findings: Finding[];
  graphemes: { text: string; codePoints: CodePoint[] }[];
}

function describe(character: string): CodePoint {
  const category = categoryOf(character);
  return {
    codePoint: codePointOf(character),
    name: nameOf(character),
    category,
    categoryName: describeCategory(category),
    script: scriptOf(character),
    utf8: category === 'Cs' ? null : Array.from(encodeUtf8(character), (byte) => hex(byte, 2)).join(' '),
    utf16: character.replace(/[^]/g, (unit) => `${hex(unit.charCodeAt(0), 4)} `).trimEnd(),
  };
}

function listGraphemes(text: string, limit: number): Inspection['graphemes'] {
  const described = new Map<string, CodePoint>();
  const describeOnce = (character: string) => {
    const found = described.get(character) ?? describe(character);
    described.set(character, found);
    return found;
  };
  const graphemes: Inspection['graphemes'] = [];
  let room = limit;
  // A grapheme that the slice cuts short has more code points than there is room for.
  for (const grapheme of splitGraphemes(text.slice(0, 2 * limit + 4))) {
    const characters = Array.from(grapheme);
    if ((room -= characters.length) < 0) break;
    graphemes.push({ text: grapheme, codePoints: characters.map(describeOnce) });
  }
  return graphemes;
}

export async function inspect(input: TextSource, limit: number, context: Context): Promise<Inspection> {
  checkSize(input.bytes?.size ?? 0, MOST_BYTES);
  const text = await input.whole();
  checkSize(text.length, MOST_BYTES);
  const head = input.isDecoded ? undefined : await input.bytes?.seekable?.read(0, 4);
  if (head && findByteOrderMark(head)) {
    context.warn('The file starts with a byte-order mark (U+FEFF), which is not counted as part of its text.');
  }

  const distinct = new Set<string>();
  let codePoints = 0;
  for (const character of text) {
    distinct.add(character);
    codePoints++;
  }
  const { findings, counts } = findAll(text);
  if (limit > 0 && codePoints > limit) {
    context.warn(
      `Only the first ${formatCount(limit)} code points are listed. Counts and findings cover all the text.`,
    );
  }
  if (Object.values(counts).some((count) => count > MOST_FINDINGS)) {
    context.warn(`Only the first ${formatCount(MOST_FINDINGS)} findings of each kind are listed.`);
  }
  return {
    counts: {
      graphemes: countGraphemes(text),
      codePoints,
      utf8Bytes: encodeUtf8(text).length,
      utf16Units: text.length,
    },
    scripts: [...new Set(Array.from(distinct, scriptOf))].filter((script) => !/^(Common|Inherited)$/.test(script)),
    normalForms: FORMS.filter((form) => text.normalize(form) === text),
    findingCounts: counts,
    findings,
    graphemes: listGraphemes(text, limit),
  };
}

/** What does not show is escaped, so that the report itself hides and reorders nothing. */
export function writeInspection(inspection: Inspection): string {
  return JSON.stringify(inspection, null, 2).replace(/(?![\n ])[\p{DI}\p{Cc}\p{Z}]/gu, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
  );
}
