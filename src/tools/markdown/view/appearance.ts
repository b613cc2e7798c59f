import { type Format, formats } from '~/engine/formats';
import codeCss from '~/ui/styles/code.css?inline';
import previewCss from './preview.css?inline';

/** Highlighting runs on the page, so only this much of a document's code gets it. */
const MOST_HIGHLIGHTED = 12_000;
const MOST_BLOCKS = 50;
const ALIASES: Record<string, string> = { bash: 'shell', jsx: 'js', tsx: 'ts', yml: 'yaml', cpp: 'c' };

/** The preview's style sheet, with the colours that the theme has now. */
export function themedCss(scheme: 'dark' | 'light'): string {
  const css = previewCss + codeCss;
  const style = getComputedStyle(document.documentElement);
  const colours = Array.from(
    new Set(css.match(/--color-[\w-]+/g)),
    (name) => `${name}:${style.getPropertyValue(name)}`,
  );
  return `:root{color-scheme:${scheme};${colours.join(';')}}${css}`;
}

function formatOf(block: Element): Format | undefined {
  const written = block.className.replace('language-', '').toLowerCase();
  const name = Object.hasOwn(ALIASES, written) ? ALIASES[written] : written;
  const isFormat = (key: string): key is Format => Object.hasOwn(formats, key);
  return Object.keys(formats)
    .filter(isFormat)
    .find((key) => key === name || formats[key].extension === name);
}

export async function highlightCode(page: Document): Promise<void> {
  let room = MOST_HIGHLIGHTED;
  for (const block of [...page.querySelectorAll('pre > code[class]')].slice(0, MOST_BLOCKS)) {
    const [format, code] = [formatOf(block), block.textContent];
    if (!format || (room -= code.length) < 0) continue;
    const tokenize = await (await import('~/ui/editor/tokenize')).loadTokenizer(format);
    if (!tokenize || !block.isConnected) continue;
    block.replaceChildren(
      ...tokenize(code).map(([textContent, className]) =>
        Object.assign(page.createElement('span'), { textContent, className }),
      ),
    );
  }
}
