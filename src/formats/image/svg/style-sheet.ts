import { quote } from '~/engine/wording';
import { type Declaration, listItems, type Part, readParts, toDeclaration, writeParts } from './css-parts';

/** Where a picture is seen. */
export interface Viewing {
  prefersDark?: boolean;
  /** Every element counts as under the pointer, and in focus. */
  isPointedAt?: boolean;
}

export interface Rule {
  selector: string;
  declarations: Declaration[];
  /** A rule in `@layer` gives way to one outside. */
  isLayered: boolean;
}

/** Hears of what a browser would draw and this cannot, as it stands after "drawn without". */
export type Unsupported = (what: string) => void;

interface Setting extends Viewing {
  unsupported: Unsupported;
}

const IDLE_AT_RULES = /^@(font-face|(-\w+-)?keyframes|charset|namespace|page|layer)\b/i;
/** Each `&` repeats the selector around it, so nested rules could double it at every level. */
const MOST_SELECTOR_LENGTH = 100_000;

function hasFeature(feature: string, setting: Setting): boolean {
  if (feature === 'all' || feature === 'screen' || feature === 'print') return feature !== 'print';
  const [, name, value = ''] = /^\( ?([\w-]+) ?: ?([\w.-]+) ?\)$/.exec(feature) ?? [];
  if (name === 'prefers-color-scheme') return value === (setting.prefersDark ? 'dark' : 'light');
  if (name?.startsWith('prefers-')) return value === 'no-preference';
  if (name === 'forced-colors') return value === 'none';
  setting.unsupported(`the media query ${quote(feature)}`);
  return false;
}

export function matchesMedia(queries: string, setting: Setting): boolean {
  const list = listItems(readParts(queries.toLowerCase()), ',');
  const matches = (query: string) => {
    const words = listItems(readParts(query), ' ');
    const features = words.filter((word) => !['not', 'only', 'and', 'or'].includes(word));
    const holds = features[words.includes('or') ? 'some' : 'every']((feature) => hasFeature(feature, setting));
    return holds !== (words[0] === 'not');
  };
  return list.length === 0 || list.some(matches);
}

/** CSS Nesting 1, section 4. */
function nest(prelude: Part[], outer: string): string {
  if (!outer) return writeParts(prelude).trim();
  return listItems(prelude, ',')
    .map((selector) => (selector.includes('&') ? selector : `& ${selector}`))
    .map((selector) => selector.replaceAll('&', () => `:is(${outer})`))
    .join();
}

function* readBlock(parts: Part[], around: Omit<Rule, 'declarations'>, setting: Setting): Iterable<Rule> {
  let declarations: Declaration[] = [];
  let statement: Part[] = [];
  function* flush() {
    if (around.selector && declarations.length > 0) yield { ...around, declarations };
    declarations = [];
  }

  for (const part of [...parts, { text: ';' }]) {
    if (part.text !== ';' && part.text !== '{') {
      statement.push(part);
      continue;
    }
    const prelude = writeParts(statement).trim();
    const [, name = '', condition = ''] = /^(@[\w-]+) ?(.*)/s.exec(prelude) ?? [];
    if (part.inner) yield* flush();

    if (part.inner && !name) {
      const selector = nest(statement, around.selector);
      if (selector.length > MOST_SELECTOR_LENGTH) setting.unsupported('a selector that is too long');
      else yield* readBlock(part.inner, { ...around, selector }, setting);
    } else if (part.inner && /^@(media|supports|layer)$/i.test(name)) {
      const holds = /media/i.test(name) ? matchesMedia(condition, setting) : !/^not\b/i.test(condition);
      if (holds) yield* readBlock(part.inner, /layer/i.test(name) ? { ...around, isLayered: true } : around, setting);
    } else if (name) {
      // A picture loads nothing in a browser either.
      if (!IDLE_AT_RULES.test(name) && name.toLowerCase() !== '@import') setting.unsupported(name);
    } else {
      const declaration = toDeclaration(statement);
      if (declaration) declarations.push(declaration);
    }
    statement = [];
  }
  yield* flush();
}

/** The rules that hold in this setting, in order, with nested ones brought to the top. */
export function readStyleSheet(css: string, setting: Setting): Iterable<Rule> {
  return readBlock(readParts(css), { selector: '', isLayered: false }, setting);
}
