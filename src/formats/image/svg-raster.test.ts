import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { MODERN_CSS, wrapSvg } from '../../../e2e/support/svgs';

async function draw(svg) {
  const { value, warnings } = await run([{ id: 'image-compress', config: { format: 'png' } }], svg);
  const { data, width, height } = PNG.sync.read(Buffer.from(value));
  const middle = 4 * ((height >> 1) * width + (width >> 1));
  return { color: [...data.subarray(middle, middle + 4)], warnings };
}

const square = (attributes) => `<rect width="20" height="20" ${attributes}/>`;
const RED = [255, 0, 0, 255];

test.each(MODERN_CSS)('draws %s as Chromium does', async (_, body, expected, root) => {
  const { color, warnings } = await draw(wrapSvg(body, root));
  expect(Math.max(...color.map((value, at) => Math.abs(value - expected[at]))), `${color}`).toBeLessThanOrEqual(2);
  expect(warnings).toEqual([]);
});

test.each([
  [square('fill="rgb(from red r g b)"'), 'fill: rgb(from'],
  [square('fill="color(display-p3 1 0 0)"'), 'outside sRGB'],
  [square('style="clip-path:circle(25%)"'), 'clip-path'],
  [square('style="transform:rotate(9deg);transform-box:fill-box"'), 'own box'],
  [square('vector-effect="non-scaling-stroke"'), 'non-scaling-stroke'],
  ['<style>@media (min-width:9px){rect{fill:red}}</style>', 'min-width'],
  ['<image href="photo.png" width="9" height="9"/>', 'photo.png'],
  ['<rect><animate attributeName="x"/></rect>', 'animation'],
])('names what it cannot draw: %s', async (body, named) => {
  expect((await draw(wrapSvg(body))).warnings).toEqual([expect.stringContaining(named)]);
});

test('draws the text that stands in for an HTML label', async () => {
  const html = '<foreignObject requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"/>';
  const { color, warnings } = await draw(wrapSvg(`<switch>${html}${square('fill="light-dark(red, blue)"')}</switch>`));
  expect(color).toEqual(RED);
  expect(warnings).toEqual([expect.stringContaining('foreignObject')]);
});

test('an embedded SVG has its CSS applied too', async () => {
  const icon = Buffer.from(wrapSvg(square('style="--c:red;fill:var(--c)"'))).toString('base64');
  const image = `<image width="20" height="20" href="data:image/svg+xml;base64,${icon}"/>`;
  expect(await draw(wrapSvg(image))).toEqual({ color: RED, warnings: [] });
});

describe('limits', () => {
  const nested = (depth) => wrapSvg('<g opacity=".9999">'.repeat(depth) + square('fill="red"') + '</g>'.repeat(depth));

  test('1,000 levels are drawn, and more are refused', async () => {
    expect((await draw(nested(998))).color).toEqual(RED);
    await expect(draw(nested(1001))).rejects.toThrow(/1,?000/);
  });

  test.each([
    square('x="450" opacity=".9"'),
    `<clipPath id="c">${square('')}</clipPath><g transform="translate(0 -90)" clip-path="url(#c)">${square('')}</g>`,
  ])('a layer far outside the picture does not crash resvg: %s', async (layer) => {
    expect((await draw(wrapSvg(square('fill="red"') + layer))).color).toEqual(RED);
  });

  test('variables that double at each step, or that go in a circle, have no value', async () => {
    const doubling = Array.from({ length: 60 }, (_, at) => `--v${at + 1}:var(--v${at}) var(--v${at});`).join('');
    for (const style of [`--v0:a;${doubling}fill:var(--v60,red)`, '--a:var(--b);--b:var(--a);fill:var(--a,red)']) {
      expect((await draw(wrapSvg(square(`style="${style}"`)))).color).toEqual(RED);
    }
  });

  test('a <use> of itself with variables ends', async () => {
    const loop = '<g id="a"><use href="#a" style="--n:1"/><use href="#a" style="--n:2"/></g>';
    expect((await draw(wrapSvg(square('fill="red"') + loop))).color).toEqual(RED);
  });
});
