import { compile, type Options } from 'css-select';
import { parse, type Selector, SelectorType } from 'css-what';
import nthCheck from 'nth-check';
import { type Fix, messageOf, OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { type Linked, linkElements, siblingsOf, type TreeReader } from './elements';

const CONTROL = ':is(button, input, select, textarea, fieldset)';
const TYPED = `input:not(${'hidden range color checkbox radio file submit image reset button'.replace(/\w+/g, '[type=$&],').slice(0, -1)})`;
const EDITABLE = ':is([contenteditable=""], [contenteditable=true i], [contenteditable=plaintext-only i])';

/** HTML, section 4.16.3, where css-select follows jQuery or has nothing. */
const ALIASES = {
  'any-link': ':is(a, area)[href]',
  link: ':any-link',
  disabled: `:is(:is(${CONTROL}, optgroup, option)[disabled], optgroup[disabled] > option, ${CONTROL}:is(fieldset[disabled] *):not(fieldset[disabled] > legend:first-of-type *))`,
  enabled: `:is(${CONTROL}, optgroup, option):not(:disabled)`,
  'read-write': `:is(:is(textarea, ${TYPED}):not([readonly], :disabled), ${EDITABLE}, ${EDITABLE} :not([contenteditable=false i], [contenteditable=false i] *))`,
  'read-only': ':not(:read-write)',
};

const selectorError = (message: string, fixes?: Fix[]) => new OperationError(message, { option: 'selector', fixes });

/** Scrapy's `::text` and `::attr(name)` are options here. */
function refusePseudoElement(selector: string, name: string, data: string | null): never {
  const rest = selector.replace(/::(text|attr\([^)]*\))\s*$/, '');
  const fix: Fix =
    name === 'text'
      ? { label: 'Give the text', config: { selector: rest, output: 'text' } }
      : { label: 'Give the attribute', config: { selector: rest, attribute: data ?? '' } };
  throw selectorError(`"::${name}" is a pseudo-element, which selects no element.`, rest === selector ? [] : [fix]);
}

function explain(error: unknown, selector: string, isXml: boolean): OperationError {
  if (error instanceof OperationError) return error;
  if (/^\(*\.?\//.test(selector.trim())) return selectorError('This is XPath, not a CSS selector.');
  if (/^\s*[>+~]/.test(selector)) return selectorError('This is not a valid selector. It starts with a combinator.');
  const unknown = /^Unknown pseudo-class (:.*)/.exec(messageOf(error))?.[1];
  if (!unknown) return selectorError(`This is not a valid selector. ${messageOf(error).replace(/\.?$/, '.')}`);
  if (/^:(first|last|eq|lt|gt|even|odd|visible|hidden)$/.test(unknown)) {
    return selectorError(
      `${quote(unknown)} is jQuery's, not CSS. To count among siblings, write :nth-child(1) or :nth-of-type(1).`,
    );
  }
  const advice = isXml ? 'Write a name with a prefix as prefix|name.' : 'Write a ":" in a name as "\\:".';
  return selectorError(`The pseudo-class ${quote(unknown)} is not supported. ${advice}`);
}

/** The elements that `querySelectorAll` gives. In XML, `prefix|name` matches a name as it is written. */
export function selectAll<Node>(
  document: Node,
  reader: TreeReader<Node>,
  selector: string,
  modes: { xmlMode: boolean; quirksMode: boolean },
): Node[] {
  type Element = Linked<Node>;
  type Test = (element: Element) => boolean;
  const attributeOf = (element: Element, name: string) => reader.attributeOf(element.node, name);
  const pseudos: Record<string, string | Test> = {
    ...ALIASES,
    empty: ({ node, children }) => children.length === 0 && reader.textOf(node) === '',
  };
  const options: Options<Element, Element> = {
    ...modes,
    relativeSelector: false,
    pseudos,
    adapter: {
      isTag: (element): element is Element => element !== null,
      getAttributeValue: attributeOf,
      hasAttrib: (element, name) => attributeOf(element, name) !== undefined,
      getName: ({ name }) => (modes.xmlMode ? name.slice(name.indexOf(':') + 1) : name),
      getChildren: ({ children }) => children,
      getParent: ({ parent }) => parent,
      getSiblings: siblingsOf,
      prevElementSibling: ({ previous }) => previous,
      getText: ({ node }) => reader.textOf(node),
      removeSubsets: (elements) => elements,
    },
  };

  function asPseudo(test: Test): Selector {
    // No selector that a user writes has a name in capitals, since css-what lowers them.
    const name = `OWN${Object.keys(pseudos).length}`;
    pseudos[name] = test;
    return { type: SelectorType.Pseudo, name, data: null };
  }

  /** css-select lacks `of S`, and counts all the siblings again for each of them. */
  function nth(name: string, argument: string): Test {
    const [, formula = argument, among] = /^(.*?)\sof\s(.*)$/is.exec(argument) ?? [];
    const isWanted = nthCheck(formula);
    const isCounted = among === undefined ? () => true : build(among);
    const verdicts = new Map<Element, boolean>();
    return (element) => {
      if (!verdicts.has(element)) {
        const counts = new Map<string, number>();
        for (const sibling of name.includes('last') ? siblingsOf(element).toReversed() : siblingsOf(element)) {
          const group = name.endsWith('type') ? sibling.name : '';
          const [index, counted] = [counts.get(group) ?? 0, isCounted(sibling)];
          verdicts.set(sibling, counted && isWanted(index));
          if (counted) counts.set(group, index + 1);
        }
      }
      return verdicts.get(element) === true;
    };
  }

  function lang(ranges: string): Test {
    const wanted = ranges.toLowerCase().match(/[\w-]+/g) ?? [];
    const languageOf = (element: Element | null): string =>
      element ? (attributeOf(element, modes.xmlMode ? 'xml:lang' : 'lang') ?? languageOf(element.parent)) : '';
    return (element) => wanted.some((range) => `${languageOf(element).toLowerCase()}-`.startsWith(`${range}-`));
  }

  function adapt(token: Selector): Selector {
    if (token.type === SelectorType.PseudoElement) refusePseudoElement(selector, token.name, token.data);
    if (token.type === SelectorType.Pseudo) {
      const { name, data } = token;
      if (Array.isArray(data)) return { ...token, data: data.map((part) => part.map(adapt)) };
      if (data !== null && /^nth-(last-)?(child|of-type)$/.test(name)) return asPseudo(nth(name, data));
      return data !== null && name === 'lang' ? asPseudo(lang(data)) : token;
    }
    if (token.type !== SelectorType.Tag && token.type !== SelectorType.Attribute) return token;
    const name = token.namespace && token.namespace !== '*' ? `${token.namespace}:${token.name}` : token.name;
    const isPrefixed = modes.xmlMode && token.type === SelectorType.Tag && name.includes(':');
    return isPrefixed ? asPseudo((element) => element.name === name) : { ...token, name, namespace: null };
  }

  function build(text: string): Test {
    const parts = parse(text);
    const isCut = (part: Selector[]) => /^(child|adjacent|sibling)$/.test(part.at(-1)?.type ?? '');
    if (parts.length === 0 || parts.some(isCut)) throw selectorError('This is not a valid selector. It ends too soon.');
    return compile(
      parts.map((part) => part.map(adapt)),
      options,
    );
  }

  let matches: Test;
  try {
    matches = build(selector);
  } catch (error) {
    throw explain(error, selector, modes.xmlMode);
  }
  return linkElements(document, reader)
    .filter((element) => matches(element))
    .map(({ node }) => node);
}
