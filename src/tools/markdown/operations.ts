import { defineOperation } from '~/engine/operation';
import { boolean } from '~/engine/options';

const SAMPLE = `# Release notes

Version **2.4** makes checkout faster and drops the ~~legacy~~ cart.[^1]
See https://example.com/docs or jump to [the steps](#upgrading).

> [!TIP]
> Orders placed before the upgrade keep their prices.

| Endpoint  | Before | After |
| :-------- | -----: | ----: |
| \`/cart\`   | 310 ms | 95 ms |
| \`/orders\` | 180 ms | 60 ms |

## Upgrading

- [x] Back up the database
- [ ] Switch to the new client

\`\`\`js
const order = await client.orders.get('A-1042');
\`\`\`

[^1]: It stays readable until June.
`;

export const markdownToHtml = defineOperation({
  id: 'markdown-to-html',
  title: 'Markdown to HTML',
  summary: 'Render GitHub-flavoured Markdown as sanitised HTML.',
  keywords: ['md', 'gfm', 'commonmark', 'render', 'readme'],
  input: 'text',
  inputFormat: 'markdown',
  output: 'html',
  options: {
    breaks: boolean({ label: 'Line breaks', help: 'Make each newline a break, as in a GitHub comment.' }),
    headingIds: boolean({ label: 'Heading ids', help: 'Give each heading the id that GitHub would, for links to it.' }),
  },
  examples: [
    { input: SAMPLE, config: { headingIds: true }, output: /<del>legacy<\/del>.*<table>.*<h2 id="upgrading">/s },
    { input: '# Hi\n\n*a* <b onclick="go()">b</b>', output: '<h1>Hi</h1>\n<p><em>a</em> <b>b</b></p>' },
  ],
  detect: async (sample) => (await import('./detect')).detectMarkdown(sample),
  run: async (text, options, { warn }) => (await import('./render')).markdownToHtml(text, options, warn),
});

export const operations = [markdownToHtml];
