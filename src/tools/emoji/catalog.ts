import data from 'emojibase-data/en/data.json';
import emojibaseCodes from 'emojibase-data/en/shortcodes/emojibase.json';
import githubCodes from 'emojibase-data/en/shortcodes/github.json';
import slackCodes from 'emojibase-data/en/shortcodes/iamcal.json';
import { gitmojis } from 'gitmojis';
import { type Category, category, type Tone, tone } from './options';

export interface Variant {
  emoji: string;
  name: string;
  /** The Emoji release that added it. */
  version: number;
}

export interface Emoji extends Variant {
  category: Category;
  keywords: string[];
  /** With their colons. Gitmoji's and GitHub's come first. */
  shortcodes: string[];
  /** The five tones from light to dark, then any pairs of tones. */
  skins: Variant[];
  /** What it means in a commit message. */
  gitmoji?: string;
}

/** Keyboards and packages differ in where they put the variation selector, so it is left out of comparisons. */
const bare = (emoji: string) => emoji.replace(/[\ufe0e\ufe0f]/g, '');

const meanings = new Map(gitmojis.map((gitmoji) => [bare(gitmoji.emoji), gitmoji]));

function variantOf({ emoji, label, type, version }: (typeof data)[number]): Variant {
  // The data adds a selector to some that are emoji by default, which is not their fully qualified form (UTS #51).
  const isPlain = Boolean(type) && [...bare(emoji)].length === 1;
  return { emoji: isPlain ? bare(emoji) : emoji, name: label, version };
}

/** In Unicode's order. Lone regional indicators have no group, and are not emoji by themselves. */
export const EMOJI: Emoji[] = data
  .toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0))
  .flatMap((entry) => {
    const group = entry.group === undefined ? undefined : category.choices[entry.group + 1];
    if (!group) return [];
    const gitmoji = meanings.get(bare(entry.emoji));
    const codes = [githubCodes, slackCodes, emojibaseCodes].flatMap((set) => set[entry.hexcode] ?? []);
    const skins = (entry.skins ?? []).toSorted((a, b) => Number(Array.isArray(a.tone)) - Number(Array.isArray(b.tone)));
    return {
      ...variantOf(entry),
      category: group.value,
      keywords: [...(entry.tags ?? []), ...[entry.emoticon ?? []].flat()],
      shortcodes: [...new Set([...(gitmoji ? [gitmoji.code] : []), ...codes.map((code) => `:${code}:`)])],
      skins: skins.map(variantOf),
      gitmoji: gitmoji?.description,
    };
  });

const byCharacter = new Map(
  EMOJI.flatMap((entry) => [entry, ...entry.skins].map((variant) => [bare(variant.emoji), { entry, variant }])),
);

export const findEmoji = (character: string) => byCharacter.get(bare(character));

/** In Gitmoji's own order, which has the commonest first. */
export const GITMOJI: Emoji[] = gitmojis.flatMap(({ emoji }) => findEmoji(emoji)?.entry ?? []);

export function withTone(entry: Emoji, chosen: Tone): Variant {
  return entry.skins[tone.choices.findIndex(({ value }) => value === chosen) - 1] ?? entry;
}
