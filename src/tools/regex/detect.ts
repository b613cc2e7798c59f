import type { Detection } from '~/engine/operation';

/** ECMA-262, section 12.9.5: a slash inside is escaped or in a class. Code may follow it with a semicolon or a comma. */
const LITERAL = /^\/((?![*/])(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+)\/([gimsuvy]*)[;,]?$/;
/** Syntax that a folder's name, a route such as `/[id]/` and a glob do not have. */
const SYNTAX = /\\\S|^\^|\$$|[|?]|\+(?![a-z]{2})|[.\])]\*|\{\d|\[(\^|[^\]]*(a-[fz]|A-[FZ]|\d-\d|[^\w.\]-]))/;

export function detectLiteral(text: string): Detection | undefined {
  const [, pattern, flags] = LITERAL.exec(text.trim()) ?? [];
  if (pattern === undefined || flags === undefined) return undefined;
  try {
    new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
  // `/tmp/` and `/bin/su` are patterns too, but more often paths.
  const confidence = SYNTAX.test(pattern) ? 0.9 : /^(i|[im]*g[im]*)$/.test(flags) ? 0.6 : 0.3;
  return { label: 'Regular expression', confidence, config: { pattern, flags }, isOptions: true };
}
