import type { Detection, Sample } from '~/engine/operation';

const MOST_CHARACTERS = 50_000;
const MOST_CHECKED = 200;
/** A project's own classes, and `group` or `peer`, stand among Tailwind's. */
const LEAST_KNOWN = 0.7;
/** A utility with a value. Without one, the compiler is not worth loading, and `fixed table border` is prose. */
const UTILITY = /^(\S+:)?!?-?[a-z]+(-[a-z]+)*-(\d|\[|\(|[a-z]+!?$)/;

/** The classes in markup, or in a list as it is copied from code. */
function classesOf(source: string, isMarkup: boolean): string[] {
  const lists = isMarkup
    ? Array.from(source.matchAll(/\sclass(?:Name)?="([^"]*)"/g), ([, list]) => list)
    : [source.replace(/^(class(Name)?\s*=\s*\{?|@apply\s+)?["'`]?|["'`]?\}?;?$/g, '')];
  return [...new Set(lists.join(' ').match(/\S+/g))].slice(0, MOST_CHECKED);
}

export async function detectClasses({ text = '' }: Sample): Promise<Detection | undefined> {
  if (text.length > MOST_CHARACTERS) return undefined;
  const source = text.trim();
  const isMarkup = source.startsWith('<');
  const classes = classesOf(source, isMarkup);
  const utilities = classes.filter((name) => name.length < 200 && UTILITY.test(name));
  if (utilities.length === 0 || utilities.length < classes.length / 3) return undefined;

  const unknown = await (await import('./compiler')).findUnknown(classes, '');
  const known = classes.length - unknown.size;
  if (known < classes.length * LEAST_KNOWN || utilities.every((name) => unknown.has(name))) return undefined;
  // Markup is HTML first, and one class such as `top-10` or `content-center` may be any name.
  if (isMarkup) return { label: 'HTML with Tailwind classes', confidence: 0.6 };
  const isLoneName = classes.length === 1 && !/[:[]|-[a-z]+-\d{2,3}$|^class|^@apply/.test(source);
  return { label: 'Tailwind classes', confidence: isLoneName ? 0.3 : 0.9 };
}
