import type { Context } from '~/engine/context';
import { messageOf, OperationError } from '~/engine/errors';
import { formatCount, plural, quote } from '~/engine/wording';
import { flatten, outlineOf, print } from './blocks';
import { applyClasses, findUnknown } from './compiler';
import { readElements } from './elements';
import { withPlainValues } from './plain-values';
import { resolveVariables } from './variables';
import { inVersion4 } from './version-3';

const MOST_CLASSES = 5000;
const MOST_CLASS_CHARACTERS = 2000;
const MOST_LISTED = 50;

/** These have no CSS of their own: variants such as `group-hover:` look for them. */
const isMarker = (name: string) => /^(group|peer)(\/[\w-]+)?$/.test(name);

function checkSelector(given: string): string {
  const selector = given.trim();
  if (!/^[\w\s.#:*>+~,|\x80-\uffff-]+z$/.test(outlineOf(`${selector}z`)) || /[{}]|\/\*/.test(selector)) {
    throw new OperationError(`${quote(given)} is not a selector. Write one such as .card or #menu > a.`, {
      option: 'selector',
    });
  }
  return selector;
}

export async function convert(
  source: string,
  { selector: given, theme, values }: { selector: string; theme: string; values?: 'modern' | 'plain' },
  { warn, note }: Pick<Context, 'warn' | 'note'>,
): Promise<string> {
  const selector = checkSelector(given);
  const written = readElements(source, warn);
  const elements = written.map(({ path, classes }) => ({ path, classes: classes.map(inVersion4) }));
  const uses = elements.flatMap(({ classes }) => classes);
  if (uses.length > MOST_CLASSES)
    throw new OperationError(
      `The input is over the limit of ${formatCount(MOST_CLASSES)} classes. Convert it in parts.`,
    );
  if (uses.some(({ length }) => length > MOST_CLASS_CHARACTERS)) {
    throw new OperationError(`A class name is over the limit of ${formatCount(MOST_CLASS_CHARACTERS)} characters.`);
  }
  const older = written.flatMap(({ classes }) => classes).find((name) => inVersion4(name) !== name);
  if (older) warn(`${quote(older, 80)} was read as in Tailwind 3. Tailwind 4 needs ${quote(inVersion4(older), 80)}.`);
  if (uses.length === 0) warn('The input has no class names.');

  try {
    const names = [...new Set(uses)];
    const unknown = await findUnknown(names, theme);
    const markers = [...unknown].filter(isMarker);
    const strays = [...unknown].filter((name) => !isMarker(name));
    if (strays.length > 0) {
      const listed = strays
        .slice(0, MOST_LISTED)
        .map((name) => quote(name, 80))
        .join(', ');
      warn(
        `${plural(strays.length, 'unknown class', 'unknown classes')} left out: ${listed}${strays.length > MOST_LISTED ? ', …' : '.'}`,
      );
    }
    note('Classes', formatCount(names.length - unknown.size));
    if (markers.length > 0) note('Keep in your HTML', markers.join(' '));

    const parent = outlineOf(selector).includes(',') ? `:is(${selector})` : selector;
    const rules = elements
      .map(({ path, classes }) => ({
        selector: path ? parent + path : selector,
        classes: classes.filter((name) => !unknown.has(name)),
      }))
      .filter(({ classes }) => classes.length > 0);
    const blocks = flatten(await applyClasses(rules, theme));
    const resolved = resolveVariables(
      blocks,
      rules.map((rule) => rule.selector),
    );
    return print(values === 'plain' ? withPlainValues(resolved) : resolved);
  } catch (error) {
    if (error instanceof OperationError) throw error;
    throw new OperationError(`Tailwind cannot compile these classes: ${messageOf(error)}`);
  }
}
