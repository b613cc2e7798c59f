export const NOTATIONS = [
  ['hex', 'HEX'],
  ['rgb', 'RGB'],
  ['hsl', 'HSL'],
  ['hsv', 'HSV'],
  ['hwb', 'HWB'],
  ['cmyk', 'CMYK'],
  ['oklch', 'OKLCH'],
  ['oklab', 'OKLab'],
  ['lch', 'LCH'],
  ['lab', 'Lab'],
  ['p3', 'Display P3'],
  ['name', 'Name'],
] as const;

export type Notation = (typeof NOTATIONS)[number][0];
