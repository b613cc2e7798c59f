// sql-formatter splits operators that it does not know, and misreads many quotes. So it never sees the user's text:
// it lays out a stand-in of the same shape, and only its spacing and its case of keywords are taken from the result.
import * as library from 'sql-formatter';
import type { Dialect } from './dialects';
import type { Span } from './spans';

export interface SqlStyle {
  indent: '2' | '4' | 'tab';
  keywords: 'preserve' | 'upper' | 'lower';
}

/** The space to put before a span, and how its stand-in was written. */
export interface Placement {
  gap: string;
  text: string;
}

/** Anything wider than this already breaks the brackets around it. */
const MOST_WIDTH = 60;
const KNOWN_OPERATOR = /^(?:[-+*/=]|[<>]+|[<>!]=|::)$/;
/** The words whose place its grammar checks. It knows neither `END CASE` nor a column named `limit`. */
const STRICT_WORDS = /^(?:case|between|limit)$/i;

const extended = new Map<Dialect, library.DialectOptions>();

/** The library compiles a dialect once for each object. */
function optionsOf(dialect: Dialect): library.DialectOptions {
  const { name, tokenizerOptions, formatOptions } = library[dialect];
  const options = extended.get(dialect) ?? {
    name,
    tokenizerOptions: {
      ...tokenizerOptions,
      operators: ['::', '==', '===', '<<', '>>'],
      extraParens: ['[]', '{}'],
      identTypes: ['``'],
      identChars: {},
      variableTypes: undefined,
    },
    formatOptions: { ...formatOptions, alwaysDenseOperators: ['::'] },
  };
  extended.set(dialect, options);
  return options;
}

function standIn(span: Span, isQualified: boolean, isLenient: boolean): string {
  const { kind, text } = span;
  const fill = (mark: string, less = 0) => mark.repeat(Math.max(Math.min(text.length, MOST_WIDTH) - less, 0));
  if (span.endsLine) return '--z';
  if (kind === 'block-comment' || span.dispute === 'comment') return `/*${text.includes('\n') ? '\n' : fill('z', 4)}*/`;
  if (kind === 'string') return `'${fill('z', 2)}'`;
  if (kind === 'operator') return KNOWN_OPERATOR.test(text) ? text : fill('=').slice(0, 3);
  if (kind === 'punctuation') return text === ';' ? ',' : text;
  if (kind === 'number' && !isQualified) return fill('1');
  const isPlain = kind === 'word' && !isQualified && /^[a-z_]\w*$/i.test(text);
  return isPlain && !(isLenient && STRICT_WORDS.test(text)) ? text : fill('z');
}

function place(spans: Span[], dialect: Dialect, style: SqlStyle, isLenient: boolean): Placement[] | undefined {
  const touchesDot = (index: number) =>
    spans[index]?.gap === '' && [spans[index - 1], spans[index]].some((span) => span?.text === '.');
  const standIns = spans.map((span, index) => standIn(span, touchesDot(index) || touchesDot(index + 1), isLenient));
  const source = standIns.map((text, index) => {
    const last = standIns[index - 1] ?? '';
    const wouldMerge = /^(?:\w\w|[-+*/<>=!:]{2})$/.test(last.slice(-1) + text.charAt(0)) && !touchesDot(index);
    return (last === '--z' ? '\n' : spans[index]?.gap || (wouldMerge ? ' ' : '')) + text;
  });

  let laidOut: string;
  try {
    laidOut = library.formatDialect(source.join(''), {
      dialect: optionsOf(dialect),
      useTabs: style.indent === 'tab',
      tabWidth: style.indent === '4' ? 4 : 2,
      keywordCase: style.keywords,
    });
  } catch (error) {
    if (error instanceof Error && error.message.startsWith('Parse error')) return undefined;
    throw error;
  }

  const placements: Placement[] = [];
  let offset = 0;
  const skipSpace = () => {
    const start = offset;
    while (laidOut.charCodeAt(offset) <= 0x20) offset++;
    return laidOut.slice(start, offset);
  };
  for (const expected of standIns.map((text) => text.replace('\n', ''))) {
    const gap = skipSpace();
    let text = '';
    for (; text.length < expected.length && offset < laidOut.length; text += laidOut.charAt(offset++)) skipSpace();
    if (text.toLowerCase() !== expected.toLowerCase()) return undefined;
    placements.push({ gap, text });
  }
  return placements;
}

/** A placement for each span of one statement, or nothing if the library cannot parse it. */
export function layOut(statement: Span[], dialect: Dialect, style: SqlStyle): Placement[] | undefined {
  return place(statement, dialect, style, false) ?? place(statement, dialect, style, true);
}
