import { defineOperation } from '~/engine/operation';
import { boolean, choice, text } from '~/engine/options';
import { metaCharset } from '~/formats/html/charset';

const ARTICLE = `<h1>Release notes</h1>
<p>Version <b>2.4</b> makes <a href="https://example.com/checkout">checkout</a> faster.</p>
<ul>
  <li>Back up the database</li>
  <li>Run <code>shop migrate</code></li>
</ul>
<table>
  <tr><th>Endpoint</th><th align="right">Time</th></tr>
  <tr><td>/cart</td><td>95 ms</td></tr>
</table>
`;

const FORM = `<!-- Newsletter -->
<form class="signup" style="margin-top: 8px; --gap: 4px">
  <label for="email">Your <b>email</b></label>
  <input id="email" type="email" maxlength="80" required>
  <svg viewBox="0 0 16 16"><path d="M2 8h12" stroke-width="2"/></svg>
</form>
`;

export const htmlToMarkdown = defineOperation({
  id: 'html-to-markdown',
  title: 'HTML to Markdown',
  summary: 'Write HTML, or rich text from Google Docs or Word, as GitHub-flavoured Markdown.',
  keywords: ['md', 'gfm'],
  input: 'text',
  inputFormat: 'html',
  output: 'markdown',
  options: {
    bullet: choice({ label: 'Bullet', choices: ['-', '*', '+'] }),
    baseUrl: text({
      label: 'Page address',
      placeholder: 'https://example.com/docs/',
      help: 'Makes relative links absolute. It is never fetched.',
      advanced: true,
    }),
    emptyHeader: boolean({
      label: 'Empty table headers',
      help: 'Give a table that has no header an empty one, instead of its first row.',
      advanced: true,
    }),
  },
  charset: metaCharset,
  examples: [{ input: ARTICLE, output: /^# Release notes\n\nVersion \*\*2\.4\*\*.*\n- Run `shop migrate`\n/s }],
  detect({ text = '' }) {
    if (!/^\s*</.test(text)) return undefined;
    if (/id="docs-internal-guid-|<!--StartFragment|class="?MsoNormal/.test(text)) {
      return { label: 'Rich text as HTML', confidence: 0.8 };
    }
    return /^\s*<(!doctype html|html|div|p|article|section|h[1-6]|ul|table)[\s>]/i.test(text)
      ? { label: 'HTML', confidence: 0.3 }
      : undefined;
  },
  run: async (html, options, context) => (await import('./markdown/convert')).toMarkdownText(html, options, context),
});

export const htmlToJsx = defineOperation({
  id: 'html-to-jsx',
  title: 'HTML to JSX',
  summary: 'Write HTML or SVG as JSX for React.',
  keywords: ['react', 'svg', 'component', 'tsx'],
  input: 'text',
  inputFormat: 'html',
  output: 'javascript',
  options: {
    component: text({
      label: 'Component',
      placeholder: 'None',
      help: 'Wrap the result in a function of this name.',
      advanced: true,
    }),
    keepSpaces: boolean({
      label: 'Keep all spaces',
      help: 'Also between blocks, for a style sheet that makes them inline or preformatted.',
      advanced: true,
    }),
  },
  charset: metaCharset,
  examples: [{ input: FORM, output: /className="signup".*marginTop: "8px".*htmlFor="email".*strokeWidth="2"/s }],
  run: async (html, options, context) => (await import('./jsx/convert')).toJsx(html, options, context),
});

export const operations = [htmlToMarkdown, htmlToJsx];
