import { defineOperation } from '~/engine/operation';
import { choice, integer } from '~/engine/options';
import { category, tone } from './options';

export const emojiSearch = defineOperation({
  id: 'emoji-search',
  title: 'Search emoji',
  summary: 'Find emoji by name, keyword, shortcode, code point or Gitmoji meaning, best match first.',
  keywords: ['gitmoji', 'shortcode', 'unicode'],
  input: 'text',
  output: ({ output }) => (output === 'json' ? 'json' : 'text'),
  options: {
    category,
    tone,
    limit: integer({ label: 'Limit', min: 1, help: 'Unless set, every match.' }),
    output: choice({
      label: 'Output',
      choices: [
        ['json', 'JSON'],
        ['lines', 'Emoji only'],
      ],
    }),
  },
  examples: [
    { input: ':rocket:', output: /^\[\s+\{\s+"emoji": "🚀",\s+"name": "rocket"/ },
    { input: 'thumbs up', config: { tone: 'medium', limit: 1, output: 'lines' }, output: '👍🏽' },
  ],
  async detect({ text = '' }) {
    if (text.length > 60 || !/^\s*:[\w+-]+:\s*$/.test(text)) return undefined;
    const { EMOJI } = await import('./catalog');
    return EMOJI.some(({ shortcodes }) => shortcodes.includes(text.trim()))
      ? { label: 'Emoji shortcode', confidence: 0.9 }
      : undefined;
  },
  run: async (query, options) => (await import('./search')).listMatches(query, options),
});

export const operations = [emojiSearch];
