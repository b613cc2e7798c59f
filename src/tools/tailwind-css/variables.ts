import { OperationError } from '~/engine/errors';
import { type Block, outlineOf } from './blocks';

const THEME_SELECTOR = ':root, :host';
const MOST_VALUE_CHARACTERS = 20_000;
const MOST_DEPTH = 30;

/** A variable's value where it is used: text, `null` for none, or `undefined` where only the browser can tell. */
type Lookup = (name: string) => string | null | undefined;

/**
 * Replaces each `var()` that can be known, passing over strings and `url()`. A value that reads an unset variable
 * with no fallback is invalid as a whole (CSS Variables, section 3.1), and gives `null`.
 */
function substitute(value: string, lookup: Lookup, depth = 0): string | null {
  let result = '';
  let copied = 0;
  for (const { 1: name, 0: opening, index } of value.matchAll(/"[^"]*"|'[^']*'|url\([^)]*\)|var\(\s*(--[\w\\./-]+)/g)) {
    const known = name === undefined || index < copied ? undefined : lookup(name);
    if (known === undefined) continue;
    if (depth > MOST_DEPTH || result.length > MOST_VALUE_CHARACTERS) {
      throw new OperationError(`The variable ${name} refers to itself, or expands past the limit for one value.`);
    }

    let end = index + opening.length;
    for (let open = 1; open > 0 && end < value.length; end++)
      open += value[end] === '(' ? 1 : value[end] === ')' ? -1 : 0;
    const fallback = /^\s*,\s*(.*)$/s.exec(value.slice(index + opening.length, end - 1))?.[1];
    const own = known === null ? null : substitute(known, lookup, depth + 1);
    // It may yet prove invalid in the browser, which must then find the fallback.
    if (fallback !== undefined && own !== null && /var\([^,)]*\)/.test(own)) continue;
    const replacement = own ?? (fallback === undefined ? null : substitute(fallback, lookup, depth + 1));
    if (replacement === null) return null;

    result += value.slice(copied, index) + replacement;
    copied = end;
    if (replacement === '' && value[copied] === ' ') copied++;
  }
  return (result + value.slice(copied)).trim();
}

/** Works out the spacing scale and fractions, where the result is exact. */
function simplify(value: string): string {
  const exact = (whole: string, result: number, unit: string) => {
    const rounded = Number(result.toFixed(6));
    return Math.abs(rounded - result) < 1e-12 ? `${rounded}${unit}` : whole;
  };
  if (/["']/.test(value)) return value;
  return value
    .replace(/calc\(([\d.]+px) \+ 0px\)/g, '$1')
    .replace(/calc\(([\d.]+)(rem|px) \* (-?[\d.]+)\)/g, (whole, a: string, unit: string, b: string) =>
      exact(whole, +a * +b, unit),
    )
    .replace(/calc\((\d+) \/ (\d+) \* 100%\)/g, (whole, a: string, b: string) => exact(whole, (+a / +b) * 100, '%'));
}

const registeredName = ({ context }: Block) => /^@property (.+)/.exec(context[0] ?? '')?.[1];
const valueIn = (block: Block | undefined, name: string) =>
  block?.declarations.findLast(({ property }) => property === name);

/** Whether a block styles the element itself, in some state, rather than a pseudo-element or a relative. */
function stylesItself({ selector }: Block, own: string): boolean {
  return (
    selector.startsWith(own) &&
    /^(:[\w-]+)*$/.test(outlineOf(selector.slice(own.length))) &&
    !/:(before|after|first-l)/.test(selector)
  );
}

/**
 * Writes theme variables, and the `--tw-` variables by which utilities combine, into the values that use them. One
 * that changes with a variant stays a variable, with its `@property` rule. `elements` are the styled selectors.
 */
export function resolveVariables(blocks: Block[], elements: string[]): Block[] {
  const isTheme = ({ selector, context }: Block) => selector === THEME_SELECTOR && context.length === 0;
  const theme = new Map(
    blocks.filter(isTheme).flatMap(({ declarations }) => declarations.map(({ property, value }) => [property, value])),
  );
  const registered = new Map(blocks.map((block) => [registeredName(block), block]));
  const bases = new Set(elements);
  const isBase = (block: Block) => block.context.length === 0 && bases.has(block.selector);

  const setters = new Map<string, Block[]>();
  for (const block of blocks.filter((one) => !isTheme(one))) {
    for (const { property } of block.declarations) {
      if (property.startsWith('--'))
        setters
          .set(property, setters.get(property) ?? [])
          .get(property)
          ?.push(block);
    }
  }

  /** The styled element that a block is a state of. */
  const owners = new Map(blocks.map((block) => [block, elements.find((element) => stylesItself(block, element))]));

  function lookup(name: string, user: Block): ReturnType<Lookup> {
    const all = setters.get(name) ?? [];
    if (!name.startsWith('--tw-')) return all.length === 0 ? theme.get(name) : undefined;

    // They are registered as not inherited, so what another element sets does not matter.
    const owner = owners.get(user);
    const relevant = all.filter((block) => !owner || (owners.get(block) ?? owner) === owner);
    const [only] = relevant;
    if (!only) return valueIn(registered.get(name), 'initial-value')?.value ?? null;
    const isCertain = relevant.length === 1 && (only === user || (owner !== undefined && isBase(only)));
    if (!isCertain || only.declarations.some(({ property, important }) => property === name && important))
      return undefined;
    const value = valueIn(only, name)?.value;
    if (/^(inherit|unset|revert)/.test(value ?? '')) return undefined;
    return value === 'initial' ? null : value;
  }

  const resolved = blocks.map((block) => ({
    ...block,
    declarations: block.declarations.map(({ property, value, important }) => {
      const written = simplify(substitute(value, (name) => lookup(name, block)) ?? value);
      return { property, value: written || (property.startsWith('--') ? '' : 'unset'), important };
    }),
  }));
  return dropUnused(resolved, (name) => name.startsWith('--tw-') || theme.has(name));
}

/** Removes Tailwind's variables that no property reads, directly or through another. */
function dropUnused(blocks: Block[], isTailwinds: (name: string) => boolean): Block[] {
  const declarations = blocks.flatMap((block) => block.declarations);
  const read = new Set<string>();
  const isNeeded = (property: string) => !isTailwinds(property) || read.has(property);
  for (let before = -1; before < read.size;) {
    before = read.size;
    for (const { property, value } of declarations) {
      if (isNeeded(property)) for (const [name] of value.matchAll(/(?<=var\()--[\w\\./-]+/g)) read.add(name);
    }
  }

  return blocks
    .filter((block) => isNeeded(registeredName(block) ?? ''))
    .map((block) => ({ ...block, declarations: block.declarations.filter(({ property }) => isNeeded(property)) }));
}
