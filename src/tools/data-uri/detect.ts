import type { Detection, Sample } from '~/engine/operation';

const HEADER = /^data:([\w.+-]+\/[\w.+-]+)?(;[^,;]{1,100}){0,8},/i;

/** What stands before the URI in each snippet that holds nothing else, and what its text ends with. */
const SNIPPETS: [label: string, opening: RegExp, ending: RegExp][] = [
  ['Data URI', /^/, /$/],
  ['Markdown image', /^!\[[^\]\n]{0,300}\]\(/, /^[^\n)]*\)$/],
  ['Markdown link', /^\[[^\]\n]{0,300}\]\(/, /^[^\n)]*\)$/],
  ['HTML image', /^<img\s[^<>]{0,300}?(?<=\s)src=["']/i, /^[^<>]*>$/],
  ['CSS data URI', /^([\w-]{1,30}:\s{0,9})?url\(["']?/i, /^[^\n{}]*\);?$/],
];

export function detectDataUri({ text = '', isWhole }: Sample): Detection | undefined {
  const snippet = text.trim();
  for (const [label, opening, ending] of SNIPPETS) {
    const start = opening.exec(snippet)?.[0].length;
    const rest = start === undefined ? '' : snippet.slice(start);
    if (HEADER.test(rest) && (!isWhole || ending.test(rest))) return { label, confidence: 1, unwraps: true };
  }
  return undefined;
}
