import type { StateCore, Token } from 'markdown-it';

// What GitHub adds to CommonMark, and markdown-it does not have.

const TASK = /^\[([ xX])\][ \t]+/;
const ALERT = /^\[!(note|tip|important|warning|caution)\]$/i;

function rawToken(state: StateCore, content: string): Token {
  return Object.assign(new state.Token('html_inline', '', 0), { content });
}

function markTask(state: StateCore, item: Token, inline: Token): void {
  const [first] = inline.children ?? [];
  const mark = TASK.exec(inline.content)?.[1];
  if (!mark || first?.type !== 'text' || !TASK.test(first.content)) return;
  first.content = first.content.replace(TASK, ' ');
  item.attrSet('class', 'task-list-item');
  inline.children?.unshift(rawToken(state, `<input type="checkbox" disabled${mark === ' ' ? '' : ' checked'}>`));
}

function markAlert(state: StateCore, quote: Token, inline: Token): void {
  const kind = ALERT.exec(inline.content.split('\n', 1).join().trim())?.[1]?.toLowerCase();
  if (!kind) return;
  const title = kind.charAt(0).toUpperCase() + kind.slice(1);
  quote.attrSet('class', `markdown-alert markdown-alert-${kind}`);
  inline.children?.splice(0, 2, rawToken(state, `<strong class="markdown-alert-title">${title}</strong><br>\n`));
}

function slugOf(inline: Token): string {
  const words = (inline.children ?? []).filter(({ type }) => type === 'text' || type === 'code_inline');
  const text = words.map(({ content }) => content).join('');
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, '')
    .replaceAll(' ', '-');
}

export function addGitHubFeatures(state: StateCore, { headingIds }: { headingIds: boolean }): void {
  const slugs = new Map<string, number>();
  state.tokens.forEach((token, index) => {
    const [next, afterNext] = [state.tokens[index + 1], state.tokens[index + 2]];
    const paragraph = next?.type === 'paragraph_open' ? afterNext : undefined;
    if (token.type === 'list_item_open' && paragraph) markTask(state, token, paragraph);
    if (token.type === 'blockquote_open' && paragraph) markAlert(state, token, paragraph);
    for (const child of token.children ?? []) if (child.tag === 's') child.tag = 'del';

    const alignment = /^text-align:(\w+)$/.exec(String(token.attrGet('style')))?.[1];
    if (alignment) token.attrs = [['align', alignment]];

    const slug = headingIds && token.type === 'heading_open' && next ? slugOf(next) : '';
    if (slug === '') return;
    const repeats = slugs.get(slug) ?? 0;
    slugs.set(slug, repeats + 1);
    token.attrSet('id', repeats === 0 ? slug : `${slug}-${repeats}`);
  });
}
