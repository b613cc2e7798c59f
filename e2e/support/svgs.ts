export const wrapSvg = (body, root = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20" ${root}>${body}</svg>`;

/** A name, what the SVG holds, the colour that Chromium draws in its middle, and the root's attributes. */
export const MODERN_CSS = [
  [
    'light-dark()',
    '<rect width="20" height="20" style="fill: light-dark(rgb(218, 232, 252), rgb(29, 41, 59));"/>',
    [218, 232, 252, 255],
    'style="color-scheme: light dark"',
  ],
  [
    'light-dark() in a dark scheme',
    '<rect width="20" height="20" fill="light-dark(red, var(--none, #0a0))"/>',
    [0, 170, 0, 255],
    'style="color-scheme: dark"',
  ],
  [
    'a variable of :root',
    '<style>:root{--brand:#1a73e8}</style><rect width="20" height="20" fill="var(--brand)"/>',
    [26, 115, 232, 255],
  ],
  [
    'a variable that is not set',
    '<g fill="teal"><rect width="20" height="20" fill="red" style="fill:var(--none)"/></g>',
    [0, 128, 128, 255],
  ],
  [
    'a variable from <use>',
    '<symbol id="s"><rect width="20" height="20" fill="var(--c, red)"/></symbol><use href="#s" style="--c:gold"/>',
    [255, 215, 0, 255],
  ],
  [
    'a variable within a colour',
    '<rect width="20" height="20" style="--h:100;fill:hsl(calc(var(--h) + 20) 50% 40%)"/>',
    [51, 153, 51, 255],
  ],
  ['oklch()', '<rect width="20" height="20" fill="oklch(70% 0.1 200)"/>', [64, 177, 183, 255]],
  ['lab()', '<rect width="20" height="20" fill="lab(50 20 -30)"/>', [133, 108, 170, 255]],
  ['hwb()', '<rect width="20" height="20" fill="hwb(40deg 10% 20%)"/>', [204, 144, 26, 255]],
  ['rgb() with a slash', '<rect width="20" height="20" fill="rgb(0 128 255 / 50%)"/>', [0, 128, 255, 128]],
  ['rgba() with fractions', '<rect width="20" height="20" fill="rgba(248.6, 215.4, 215.4, 1)"/>', [249, 215, 215, 255]],
  [
    'color-mix()',
    '<rect width="20" height="20" color="blue" fill="color-mix(in srgb, currentColor 25%, white)"/>',
    [191, 191, 255, 255],
  ],
  [
    'color-mix() in OKLab',
    '<rect width="20" height="20" fill="color-mix(in oklab, tomato, teal 30%)"/>',
    [201, 118, 94, 255],
  ],
  [
    'a gradient’s stop',
    '<linearGradient id="g"><stop style="stop-color:oklab(.6 .1 0)"/></linearGradient><rect width="20" height="20" style="fill:url(\'#g\')"/>',
    [176, 101, 125, 255],
  ],
  ['a colour that is none', '<g fill="teal"><rect width="20" height="20" fill="undefined"/></g>', [0, 128, 128, 255]],
  [
    '@media',
    '<style>@media screen{rect{fill:teal}}@media (prefers-color-scheme:dark){rect{fill:red}}</style><rect width="20" height="20"/>',
    [0, 128, 128, 255],
  ],
  [
    '@supports and @layer',
    '<style>@supports (color:red){rect{fill:teal}}@layer a{#r{fill:red}}</style><rect width="20" height="20" id="r"/>',
    [0, 128, 128, 255],
  ],
  [
    'nested rules',
    '<style>g{fill:red;>.a{fill:teal}}</style><g><rect width="20" height="20" class="a"/></g>',
    [0, 128, 128, 255],
  ],
  [
    'specificity',
    '<style>rect:not(.b):last-child{fill:teal}.a{fill:red}rect:hover{fill:red}</style><rect width="20" height="20" class="a"/>',
    [0, 128, 128, 255],
  ],
  [
    '!important',
    '<style>rect{fill:teal!important}</style><rect width="20" height="20" style="fill:red"/>',
    [0, 128, 128, 255],
  ],
  ['the root’s background', '', [250, 250, 250, 255], 'style="background: light-dark(#fafafa, #121212)"'],
  [
    'a CSS transform',
    '<rect width="4" height="4" fill="teal" style="transform:translate(40%, 8px)"/>',
    [0, 128, 128, 255],
  ],
  [
    'transform-origin',
    '<rect x="8" y="8" width="4" height="4" transform="rotate(180)" transform-origin="center"/>',
    [0, 0, 0, 255],
  ],
  ['geometry in CSS', '<circle style="cx:10px;cy:10px;r:calc(1rem / 2)" fill="teal"/>', [0, 128, 128, 255]],
  [
    'a percent-encoded link',
    '<defs><rect width="20" height="20" id="é" fill="teal"/></defs><use href="#%C3%A9"/>',
    [0, 128, 128, 255],
  ],
];
