import { type Fix, OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { formatCount, quote } from '~/engine/wording';
import { namesOf } from '~/formats/html/tree';
import type { Token } from './tokens';

/** Each level takes 272 bytes of libxml2's 64 kB stack, whose overflow does not trap. */
const MOST_NESTING = 100;
const MOST_TOKENS = 2000;

const FUNCTIONS = namesOf(`last position count id local-name namespace-uri name string concat starts-with contains
  substring-before substring-after substring string-length normalize-space translate boolean not true false lang number
  sum floor ceiling round text node comment processing-instruction`);

const LATER_FUNCTIONS = namesOf(`abs analyze-string array attribute avg base-uri codepoints-to-string collection compare
  contains-token current-date current-dateTime current-time data deep-equal distinct-values doc document-node element
  empty encode-for-uri ends-with exactly-one exists filter fold-left fold-right for-each format-date format-dateTime
  function has-children head if index-of innermost insert-before lower-case map matches max min node-name
  normalize-unicode outermost parse-json path remove replace reverse root round-half-to-even serialize sort string-join
  string-to-codepoints subsequence tail tokenize unparsed-text upper-case year-from-date month-from-date day-from-date`);

const XSLT_FUNCTIONS = namesOf('current document format-number generate-id key system-property');
const LATER_KEYWORDS = namesOf('eq ne lt le gt ge is to idiv union intersect except instance cast castable treat');

/** How XPath 1.0 says the same. */
const ADVICE = new Map(
  Object.entries({
    'ends-with': "substring(a, string-length(a) - string-length('end') + 1) = 'end'",
    'lower-case': "translate(a, 'ABC…', 'abc…')",
    'upper-case': "translate(a, 'abc…', 'ABC…')",
    exists: 'boolean(a)',
    empty: 'not(a)',
    avg: 'sum(a) div count(a)',
    max: '//a[not(. < //a)]',
    min: '//a[not(. > //a)]',
    'distinct-values': '//a[not(. = preceding::a)]',
    '||': 'concat(a, b)',
    union: 'a | b',
    eq: '=',
    ne: '!=',
    lt: '<',
    le: '<=',
    gt: '>',
    ge: '>=',
  }),
);

export function pathError(message: string, path: string, offset?: number, fixes?: Fix[]): OperationError {
  return new OperationError(message, { option: 'path', fixes, ...(offset !== undefined && positionAt(path, offset)) });
}

function laterConstruct({ kind, text }: Token, before?: Token, after?: Token): string | undefined {
  if (kind === 'function' && (LATER_FUNCTIONS.has(text) || /^(fn|xs|map|array|math):/.test(text))) return `${text}()`;
  if (kind === 'keyword' && LATER_KEYWORDS.has(text)) return quote(text);
  if (kind === 'element' && after?.kind === 'variable' && /^(for|let|some|every)$/.test(text)) return quote(text);
  if (kind === 'symbol' && ['||', '=>', '!', '?', '{'].includes(text)) return quote(text);
  if (!before?.text.endsWith('/') || before.kind !== 'symbol') return undefined;
  if (text === '(') return 'A step in brackets';
  const isCall = kind === 'function' && !/^(text|node|comment|processing-instruction)$/.test(text);
  return isCall ? `${text}() as a step of a path` : undefined;
}

/** Names what is not XPath 1.0, where libxml2 would only call the expression invalid. */
export function checkTokens(path: string, tokens: Token[]): void {
  if (tokens.length > MOST_TOKENS)
    throw pathError(`The path is over the limit of ${formatCount(MOST_TOKENS)} parts.`, path);
  const open: boolean[] = [];
  for (const [index, token] of tokens.entries()) {
    const { kind, text, offset } = token;
    const refuse = (message: string, fixes?: Fix[]) => pathError(message, path, offset, fixes);
    if (text === '(' || text === '[') open.push(tokens[index - 1]?.kind === 'function');
    if (text === ')' || text === ']') open.pop();
    if (open.length > MOST_NESTING) throw refuse(`The path nests deeper than the limit of ${MOST_NESTING} levels.`);

    const isSequence = text === ',' && !open.at(-1);
    const later = isSequence ? 'A sequence with ","' : laterConstruct(token, tokens[index - 1], tokens[index + 1]);
    if (later) {
      const advice = ADVICE.has(text) ? ` Write ${ADVICE.get(text)} instead.` : '';
      throw refuse(`${later} needs XPath 2.0 or later, and this is XPath 1.0.${advice}`);
    }
    if (kind === 'function' && XSLT_FUNCTIONS.has(text)) throw refuse(`${text}() belongs to XSLT, not to XPath 1.0.`);
    if (kind === 'function' && !FUNCTIONS.has(text)) throw refuse(`XPath 1.0 has no function ${quote(text)}.`);
    if (kind === 'variable')
      throw refuse(`The variable ${quote(text)} has no value here. Write the value in its place.`);
    if (text === '"' || text === "'") throw refuse('This string is never closed.');
    if (/^[“”‘’]$/.test(text)) {
      const straight = path.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
      throw refuse('XPath takes only straight quotes.', [
        { label: 'Straighten the quotes', config: { path: straight } },
      ]);
    }
  }
}
