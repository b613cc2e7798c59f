import { choice } from '~/engine/options';

/** Unicode's groups, in its order, between everything and Gitmoji. */
export const category = choice({
  label: 'Category',
  choices: [
    ['all', 'All'],
    ['smileys', 'Smileys'],
    ['people', 'People'],
    ['components', 'Components'],
    ['nature', 'Nature'],
    ['food', 'Food'],
    ['travel', 'Travel'],
    ['activities', 'Activities'],
    ['objects', 'Objects'],
    ['symbols', 'Symbols'],
    ['flags', 'Flags'],
    ['gitmoji', 'Gitmoji'],
  ],
});

export const tone = choice({
  label: 'Skin tone',
  choices: [
    ['none', 'No tone'],
    ['light', 'Light'],
    ['medium-light', 'Medium-light'],
    ['medium', 'Medium'],
    ['medium-dark', 'Medium-dark'],
    ['dark', 'Dark'],
  ],
});

export type Category = typeof category.default;
export type Tone = typeof tone.default;
