import type { Context } from '~/engine/context';
import { quote } from '~/engine/wording';
import { namesIn, type Tree } from './namespaces';
import { replaceTokens, type Token } from './tokens';

const plainOf = (name: string) => name.slice(name.indexOf(':') + 1).toLowerCase();

/** Where nothing matches, points out a name that the document has only with a prefix or in another case. */
export function warnOfNearMisses(tree: Tree, path: string, tokens: Token[], warn: Context['warn']): void {
  const names = namesIn(tree);
  const misses = new Map<string, string>();
  const mended = replaceTokens(path, tokens, ({ kind, text }) => {
    if ((kind !== 'element' && kind !== 'attribute') || text.includes(':') || names[kind].has(text)) return text;
    const near = [...names[kind]].find((name) => plainOf(name) === text.toLowerCase());
    if (near) misses.set(text, near);
    return near ?? text;
  });
  if (misses.size === 0) return;
  const [asked, found] = [[...misses.keys()], [...misses.values()]].map((list) =>
    list.map((name) => quote(name)).join(', '),
  );
  warn(`The document has no ${asked}, but it has ${found}. Case and namespace are part of a name.`, [
    { label: `Use ${found}`, config: { path: mended } },
  ]);
}
