import { choice, text } from '~/engine/options';

/** What is done to the upright picture first, in this order. */
export const editOptions = {
  crop: text({
    label: 'Crop',
    help: 'The part to keep, as left, top, width and height in pixels of the upright picture.',
    placeholder: '0,0,800,600',
  }),
  rotate: choice({ label: 'Rotate', help: 'Degrees clockwise, after the crop.', choices: ['0', '90', '180', '270'] }),
  flip: choice({
    label: 'Flip',
    help: 'Mirrors the picture, after it is rotated.',
    choices: [
      ['none', 'None'],
      ['horizontal', 'Horizontal'],
      ['vertical', 'Vertical'],
      ['both', 'Both'],
    ],
  }),
};
