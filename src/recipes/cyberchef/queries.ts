import type { Config, Step } from '~/engine/steps';
import type { Arguments, Translation } from './arguments';
import { NUMBERS } from './differences';
import { replaceText } from './replacing';

/** A jq step that writes strings without their quotes. */
export const jq = (filter: string): Step => ({ id: 'jq', config: { filter, raw: true } });

/** For results that are known to be one line each. */
function joined(args: Arguments, label: string): Step[] {
  const delimiter = args.escaped(label, '\n');
  return delimiter === '\n' ? [] : [replaceText('\n', delimiter)];
}

/** Markup may hold line breaks, so another delimiter is put between the matches while they are JSON. */
function select(args: Arguments, label: string, id: string, config: Config): Step[] {
  const delimiter = args.escaped(label, '\n');
  args.differs(
    'A match is given as it stands in the source here, not written anew, and HTML is read as a browser reads it.',
  );
  if (delimiter === '\n') return [{ id, config }];
  return [
    { id, config: { ...config, output: 'json' } },
    jq(`if type == "array" then map(.markup) | join(${JSON.stringify(delimiter)}) end`),
  ];
}

/** JSONPath Plus, which CyberChef uses, needs no `$` and takes JavaScript's `===`. */
function toStandardPath(path: string): string {
  const rooted = path.startsWith('$') ? path : /^[.[]/.test(path) ? `$${path}` : `$.${path}`;
  return rooted.replace(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|([=!]=)=/g, (part, operator?: string) => operator ?? part);
}

/** CyberChef's query languages. */
export const queries: Record<string, Translation> = {
  Jq(args) {
    const query = args.text('Query').trim() || '.';
    const raw = args.boolean('Raw', false);
    args.differs(NUMBERS);
    // CyberChef gathers several results in an array. A comment in the query runs to the end of its line.
    const filter = `[${query}${query.includes('#') ? '\n' : ''}] | if length > 1 then . else .[] end`;
    return [{ id: 'jq', config: { filter, raw, compact: true } }];
  },
  'JPath expression'(args) {
    const path = toStandardPath(args.text('Query').trim());
    const last = joined(args, 'Result delimiter');
    // Some versions had a third argument, which forbade scripts. None is ever run here.
    args.boolean('Prevent eval', true);
    args.differs(
      NUMBERS,
      'The path is read by RFC 9535: a script is an error, .length is only a key, and [?(@.a)] also selects where a is false, 0, null or empty.',
    );
    return [{ id: 'json-query', config: { path } }, { id: 'jq', config: { filter: '.[]', compact: true } }, ...last];
  },
  'XPath expression'(args) {
    args.differs(
      'A name without a prefix matches in the default namespace here, and in CyberChef in every one.',
      'An attribute or a text node gives its plain value here, where CyberChef writes name="value" and entities.',
    );
    return select(args, 'Result delimiter', 'xpath', { path: args.text('XPath') });
  },
  'CSS selector': (args) => select(args, 'Delimiter', 'html-select', { selector: args.text('CSS selector') }),
};
