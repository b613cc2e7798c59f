import { compile, type Options } from 'css-select';
import { parse, type Selector, SelectorType } from 'css-what';
import { quote } from '~/engine/wording';
import { type Declaration, readDeclarations } from './css-parts';
import { matchesMedia, readStyleSheet, type Rule, type Unsupported, type Viewing } from './style-sheet';
import { elementsOf, type SvgElement, textOf } from './svg-tree';

interface Matcher {
  matches(element: SvgElement): boolean;
  /** Its layer and specificity, as one number. */
  rank: number;
  order: number;
  declarations: Declaration[];
}

const WEIGHTS = { type: 1, class: 1e3, id: 1e6, unlayered: 1e9 };
const POINTED_AT = ['hover', 'active', 'focus', 'focus-within', 'focus-visible', 'target'];

const adapter: Options<SvgElement, SvgElement>['adapter'] = {
  isTag: (node): node is SvgElement => node !== undefined,
  getAttributeValue: ({ attributes }, name) => attributes.get(name),
  hasAttrib: ({ attributes }, name) => attributes.has(name),
  getChildren: ({ elements }) => elements,
  getName: ({ name }) => name,
  getParent: ({ parent }) => parent ?? null,
  getSiblings: (element) => element.parent?.elements ?? [element],
  prevElementSibling: ({ previous }) => previous ?? null,
  getText: textOf,
  removeSubsets: (nodes) => nodes,
};

/** `#id`, `.class` or a type, for the simple selectors that are one of those. */
function keyOf(token: Selector): string | undefined {
  if (token.type === SelectorType.Tag) return token.name;
  if (token.type !== SelectorType.Attribute || token.ignoreCase !== 'quirks') return undefined;
  return (token.name === 'id' ? '#' : '.') + token.value;
}

/** Selectors 4, section 17. */
function specificityOf(selector: Selector[]): number {
  const weigh = (token: Selector) => {
    if (token.type === SelectorType.Tag) return WEIGHTS.type;
    if (token.type === SelectorType.Attribute) return keyOf(token)?.startsWith('#') ? WEIGHTS.id : WEIGHTS.class;
    if (token.type !== SelectorType.Pseudo || token.name === 'where') return 0;
    return Array.isArray(token.data) ? Math.max(...token.data.map(specificityOf)) : WEIGHTS.class;
  };
  return selector.reduce((sum, token) => sum + weigh(token), 0);
}

/** A key that every element that matches has, so that each is tried against few rules. */
function indexKeyOf(selector: Selector[]): string {
  const start = selector.findLastIndex(({ type }) => /^(descendant|child|adjacent|sibling)$/.test(type)) + 1;
  return selector.slice(start).map(keyOf).findLast(Boolean) ?? '*';
}

function* readRules(root: SvgElement, viewing: Viewing, unsupported: Unsupported): Iterable<Rule> {
  const setting = { ...viewing, unsupported };
  for (const element of elementsOf(root)) {
    if (element.name !== 'style' || !matchesMedia(element.attributes.get('media') ?? '', setting)) continue;
    if (/^(text\/css)?$/i.test(element.attributes.get('type') ?? '')) yield* readStyleSheet(textOf(element), setting);
  }
}

/** Gives what style sheets and the `style` attribute declare for an element, the weakest first. */
export function createCascade(root: SvgElement, viewing: Viewing, unsupported: Unsupported) {
  const isPointedAt = () => viewing.isPointedAt ?? false;
  const pseudos = Object.fromEntries(POINTED_AT.map((name) => [name, isPointedAt]));
  const options = {
    adapter: adapter && { ...adapter, isHovered: isPointedAt, isActive: isPointedAt },
    xmlMode: true,
    relativeSelector: false,
    pseudos: { ...pseudos, host: () => false },
  };
  const index = new Map<string, Matcher[]>();
  let order = 0;

  for (const { selector: text, declarations, isLayered } of readRules(root, viewing, unsupported)) {
    try {
      for (const selector of parse(text)) {
        if (selector.some(({ type }) => type === SelectorType.PseudoElement)) continue;
        const key = indexKeyOf(selector);
        const rank = specificityOf(selector) + (isLayered ? 0 : WEIGHTS.unlayered);
        const matchers = index.get(key) ?? [];
        matchers.push({ matches: compile([selector], options), rank, order: order++, declarations });
        index.set(key, matchers);
      }
    } catch {
      unsupported(`the selector ${quote(text)}`);
    }
  }

  return (element: SvgElement): Declaration[] => {
    const { name, attributes } = element;
    const classes = attributes.get('class')?.split(/\s+/) ?? [];
    const keys = new Set(['*', name, `#${attributes.get('id') ?? ''}`, ...classes.map((each) => `.${each}`)]);
    const declared = [...keys]
      .flatMap((key) => index.get(key) ?? [])
      .filter((matcher) => matcher.matches(element))
      .sort((first, second) => first.rank - second.rank || first.order - second.order)
      .flatMap(({ declarations }) => declarations)
      .concat(readDeclarations(attributes.get('style') ?? ''));
    return declared.sort((first, second) => Number(first.isImportant) - Number(second.isImportant));
  };
}
