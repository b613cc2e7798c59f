import { choice, number, type Values } from '~/engine/options';

/** How a picture becomes a page. */
export const layoutOptions = {
  pageSize: choice({
    label: 'Picture pages',
    help: 'The picture’s own size, or a paper size that turns to suit it.',
    choices: [
      ['image', 'As the picture'],
      ['a4', 'A4'],
      ['letter', 'Letter'],
    ],
  }),
  margin: number({ label: 'Margin', default: 0, min: 0, max: 100, unit: 'mm' }),
};

export type PageLayout = Values<typeof layoutOptions>;
