import MarkdownIt from 'markdown-it';
import footnote from 'markdown-it-footnote';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { autolinks } from './autolinks';
import { addGitHubFeatures } from './github';
import { sanitize } from './sanitize';
import { tildes } from './tildes';

const MOST_BYTES = 20_000_000;
/** markdown-it's own limit, past which it drops text without a word. */
const MOST_NESTING = 100;
const FRONT_MATTER = /^---\r?\n([\w-]+:.*?\n)---(?:\r?\n|$)/s;

export interface MarkdownOptions {
  breaks: boolean;
  headingIds: boolean;
}

function createParser(options: MarkdownOptions) {
  const parser = new MarkdownIt({ html: true, breaks: options.breaks }).use(footnote).use(autolinks).use(tildes);
  parser.core.ruler.push('github', (state) => {
    if (state.tokens.some(({ level }) => level >= MOST_NESTING - 1)) {
      throw new OperationError(
        `Lists or quotes are nested deeper than the limit of ${MOST_NESTING} levels. A list counts as two.`,
      );
    }
    addGitHubFeatures(state, options);
  });
  return parser;
}

export function markdownToHtml(markdown: string, options: MarkdownOptions, warn: (message: string) => void): string {
  checkSize(markdown.length, MOST_BYTES);
  const parser = createParser(options);
  const [whole = '', settings] = FRONT_MATTER.exec(markdown) ?? [];
  const heading = settings
    ? `<pre><code class="language-yaml">${parser.utils.escapeHtml(settings)}</code></pre>\n`
    : '';
  return sanitize(heading + parser.render(markdown.slice(whole.length)), warn).trimEnd();
}
