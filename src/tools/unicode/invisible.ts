/** A run of characters that do not show and that nothing around them needs. Offsets are UTF-16. */
export interface Invisible {
  from: number;
  to: number;
  kind: 'invisible' | 'direction' | 'control' | 'hidden-text';
  /** What tag characters or variation selectors spell. */
  hiddenText?: string;
}

const IGNORABLE = String.raw`\p{Default_Ignorable_Code_Point}\ufff9-\ufffb`;
/** Not the controls that are white space. A terminal's escape sequence is taken whole, or its tail would show. */
const CONTROL = String.raw`\x1b\[[0-?]*[ -/]*[@-~]|[\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f]`;
const RUN = new RegExp(`([${IGNORABLE}]{1,100000})|${CONTROL}`, 'gu');
const KINDS =
  /(\p{Bidi_Control}+)|([\u{e0020}-\u{e007f}]+)|(\p{Variation_Selector}+)|[^\p{Bidi_Control}\u{e0020}-\u{e007f}\p{VS}]+/gu;

const scripts = (names: string) => names.replace(/(\w+) ?/g, '\\p{scx=$1}');
/** Any letter or mark but those of scripts that never join. So cursive and Brahmic scripts need no list. */
const MAY_JOIN = new RegExp(
  `(?![${scripts('Zyyy Zinh Latn Grek Cyrl Armn Geor Hani Hira Kana Hang Thai Ethi')}])[\\p{L}\\p{M}]|\u0640`,
  'u',
);
const WITHOUT_SPACES = new RegExp(`[${scripts('Thai Laoo Khmr Mymr Java Bali Lana Tibt')}]`, 'u');
const RIGHT_TO_LEFT = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** The blocks in which StandardizedVariants.txt has bases, roughly. */
const HAS_VARIANTS = /[\u1000-\u109f\u2018-\u201d\u2100-\u2aff\u3001-\uabff\uff01-\uff1f\u{10000}-\u{1d7ff}\p{Ideo}]/u;
const PICTOGRAPH = /\p{Extended_Pictographic}/u;
/** A region and a subdivision, as UTS #51 annex C has them. */
const FLAG_TAGS = /^[\u{e0061}-\u{e007a}]{2}[\u{e0030}-\u{e0039}\u{e0061}-\u{e007a}]{1,4}\u{e007f}/u;

interface Around {
  before: string;
  after: string;
  isLineRightToLeft: () => boolean;
}

/** The start of a run that belongs to the character before it: one selector, or a flag's tags. */
function attachedPart(run: string, { before, after }: Around): string {
  const [first = ''] = run;
  const keep = (isNeeded: boolean) => (isNeeded ? first : '');
  if (/[\ufe0e\ufe0f]/.test(first)) return keep(/\p{Emoji}/u.test(before));
  if (/[\ufe00-\ufe0d]/.test(first)) return keep(HAS_VARIANTS.test(before) || before + first === '0\ufe00');
  if (/[\u{e0100}-\u{e01ef}]/u.test(first)) return keep(/\p{Ideographic}/u.test(before));
  if (/[\u180b-\u180f]/.test(first)) {
    return /\p{scx=Mong}/u.test(before + after) ? (/^[\u180b-\u180f]{1,2}/.exec(run)?.[0] ?? '') : '';
  }
  return before === '\u{1f3f4}' ? (FLAG_TAGS.exec(run)?.[0] ?? '') : '';
}

/** For each character that text can need, as a pattern of its longest use, when it is needed. */
const NEEDS: [RegExp, (around: Around) => boolean][] = [
  [
    /\u200d/,
    ({ before, after }) => /[\p{Extended_Pictographic}\p{Emoji_Modifier}]/u.test(before) && PICTOGRAPH.test(after),
  ],
  [/\u200d(?:\u200c\u200d?)?|\u200c\u200d?/, ({ before, after }) => MAY_JOIN.test(before) || MAY_JOIN.test(after)],
  [/\u200b/, ({ before, after }) => WITHOUT_SPACES.test(before) && WITHOUT_SPACES.test(after)],
  [/[\u200e\u200f\u061c]/, ({ isLineRightToLeft }) => isLineRightToLeft()],
  [/\u034f/, ({ after }) => /\p{M}/u.test(after)],
  [/\u115f\u1160?|\u1160/, ({ before, after }) => /[\u1100-\u11ff]/.test(before + after)],
  [/[\u{1bca0}-\u{1bca3}]/u, ({ before }) => /\p{sc=Duployan}/u.test(before)],
  [/[\u{1d173}-\u{1d17a}]/u, ({ before, after }) => /[\u{1d100}-\u{1d1ff}]/u.test(before + after)],
];

/** The parts of a run that nothing needs, by their offsets in it. A need is met once, so a repeat is spare. */
function spareParts(run: string, around: Around): [number, number][] {
  const start = attachedPart(run, around).length;
  const rest = run.slice(start);
  const needed = NEEDS.flatMap(([pattern, isNeeded]) => {
    const match = pattern.exec(rest);
    return match && isNeeded(around) ? [{ from: start + match.index, to: start + match.index + match[0].length }] : [];
  }).sort((a, b) => a.from - b.from);

  const parts: [number, number][] = [];
  let at = start;
  for (const { from, to } of [...needed, { from: run.length, to: run.length }]) {
    if (from > at) parts.push([at, from]);
    at = Math.max(at, to);
  }
  return parts;
}

const codesOf = (text: string) => Array.from(text, (character) => character.codePointAt(0) ?? 0);

/** Tag characters mirror ASCII. */
function readTags(tags: string): string {
  return codesOf(tags)
    .map((code) => (code === 0xe007f ? '' : String.fromCharCode(code - 0xe0000)))
    .join('');
}

/** The 256 variation selectors can each stand for a byte of UTF-8. A stray or doubled one spells nothing. */
function readSelectors(selectors: string): string {
  const bytes = Uint8Array.from(codesOf(selectors), (code) => (code > 0xffff ? code - 0xe0100 + 16 : code - 0xfe00));
  const text = new TextDecoder().decode(bytes);
  return bytes.length < 2 || /[\ufffd\0-\x08\x0e-\x1f]/.test(text) ? '' : text;
}

function* byKind(part: string, offset: number): Generator<Invisible> {
  for (const { 0: all, 1: direction, 2: tags, 3: selectors, index } of part.matchAll(KINDS)) {
    const range = { from: offset + index, to: offset + index + all.length };
    const hiddenText = tags ? readTags(tags) : selectors && readSelectors(selectors);
    if (hiddenText) yield { ...range, kind: 'hidden-text', hiddenText };
    else yield { ...range, kind: direction ? 'direction' : 'invisible' };
  }
}

/** Tests the line that holds an offset, once for each line. Offsets must not go back. */
export function lineTester(text: string, pattern: RegExp): (offset: number) => boolean {
  const lineBreak = /[\n\r]|$/g;
  let [end, matches] = [-1, false];
  return (offset) => {
    if (offset <= end) return matches;
    let start = offset;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
    lineBreak.lastIndex = offset;
    end = lineBreak.exec(text)?.index ?? text.length;
    return (matches = pattern.test(text.slice(start, end)));
  };
}

/** In order. No result depends on another line, so a text may come in batches of lines. */
export function* findInvisible(text: string): Generator<Invisible> {
  const isRightToLeft = lineTester(text, RIGHT_TO_LEFT);
  for (const { 0: all, 1: run, index } of text.matchAll(RUN)) {
    const end = index + all.length;
    if (run === undefined) {
      yield { from: index, to: end, kind: 'control' };
      continue;
    }
    const around = {
      before: Array.from(text.slice(Math.max(0, index - 2), index)).at(-1) ?? '',
      after: Array.from(text.slice(end, end + 2))[0] ?? '',
      isLineRightToLeft: () => isRightToLeft(index),
    };
    for (const [from, to] of spareParts(run, around)) yield* byKind(run.slice(from, to), index + from);
  }
}

const ODD_SPACES = /[\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]{1,100000}/g;

/** Spaces and line breaks that pass for plain ones. East Asian and Mongolian text each has a space of its own. */
export function* findOddSpaces(text: string): Generator<{ from: number; to: number }> {
  const isEastAsian = lineTester(text, /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}]/u);
  for (const { 0: run, index } of text.matchAll(ODD_SPACES)) {
    const to = index + run.length;
    if (/^\u3000+$/.test(run) && isEastAsian(index)) continue;
    if (run !== '\u202f' || !/\p{sc=Mong}/u.test(text.charAt(to))) yield { from: index, to };
  }
}
