import fc from 'fast-check';
import { PNG } from 'pngjs';
import { builtinPlugins } from 'svgo/browser';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { passes } from './passes';

const optimize = (input, config = {}) => run([{ id: 'svg-optimize', config }], input);

test('the default passes are SVGO’s own preset, in its order', () => {
  const preset = builtinPlugins.find(({ name }) => name === 'preset-default').plugins.map(({ name }) => name);
  const defaults = passes.filter(({ isDefault }) => isDefault).map(({ name }) => name);
  expect(defaults.filter((name) => name !== 'removeDefaultStyles')).toEqual(preset);
});

test('with every pass on, the viewBox stays', async () => {
  const enable = passes.map(({ name }) => name).join();
  const { value } = await optimize(
    '<svg width="9" height="9" viewBox="0 0 9 9"><title>Dot</title><circle r="4"/></svg>',
    { enable },
  );
  expect(value).toBe('<svg viewBox="0 0 9 9"><circle r="4"/></svg>');
});

test('a declared charset is read, and the result declares UTF-8', async () => {
  const latin = Buffer.from('<?xml version="1.0" encoding="ISO-8859-2"?><svg><text>\xb3</text></svg>', 'latin1');
  const { value } = await optimize(latin, { disable: 'removeXMLProcInst' });
  expect(value).toBe('<?xml version="1.0" encoding="UTF-8"?><svg><text>ł</text></svg>');
});

const entities = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);

test.each([
  ['<svg>\n<g></svg>', {}, { line: 2, message: expect.stringContaining('not well-formed') }],
  ['<html/>', {}, { message: expect.stringContaining('root element is "html"') }],
  ['', {}, { message: expect.stringContaining('no <svg> element') }],
  ['<svg/>', { enable: 'removeViewBox' }, { option: 'enable' }],
  [`<svg>${'<g>'.repeat(1500)}${'</g>'.repeat(1500)}</svg>`, {}, { message: expect.stringContaining('nested') }],
  [
    `<!DOCTYPE svg [<!ENTITY e0 "ha">${entities.join('')}]><svg><text>&e12;</text></svg>`,
    {},
    { message: expect.stringMatching(/entit/i) },
  ],
])('refusal %#', (input, config, error) =>
  expect(optimize(input, config)).rejects.toMatchObject({ name: 'OperationError', ...error }),
);

const wrap = (body) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10">${body}</svg>`;
const path = (attributes) => `<path d="M1 1h8v8z" ${attributes}/>`;

describe('styles that repeat a default', () => {
  test('are removed', async () => {
    const style = 'fill:#ff0000;fill-opacity:1.0;stroke:none;stroke-width:1px;display:inline;font-weight:400';
    expect(await optimize(wrap(`<g style="opacity:1;">${path(`style="${style}"`)}</g>`))).toMatchObject({
      value: wrap('<path d="M1 1h8v8z" style="fill:red"/>'),
      warnings: [],
    });
  });

  test('do not uncover an attribute', async () => {
    expect((await optimize(wrap(path('opacity=".5" style="opacity:1"')))).value).not.toContain('opacity=".5"/>');
  });

  const resets = path('id="p" class="a" style="stroke:none"');
  test.each([
    ['an ancestor', `<g stroke="red">${resets}<circle r="2"/></g>`],
    ['a style sheet', `<style>.a:first-of-type{stroke:red}</style>${resets}<circle class="a" r="2"/>`],
    ['a style sheet from elsewhere', `<style>@import "a.css";</style>${resets}`],
    ['a <use>', `${resets}<use href="#p" x="1" stroke="red"/>`],
    ['an animation', `<g><set attributeName="stroke" to="red"/>${resets}</g>`],
    ['a script', `<script>paint()</script>${resets}`],
  ])('stay where they override %s', async (_, body) => {
    const { value, warnings } = await optimize(wrap(body));
    expect(value).toContain('stroke:none');
    expect(warnings.join()).not.toContain('removeDefaultStyles');
  });
});

describe('the result is checked', () => {
  test.each([
    [
      'convertShapeToPath',
      '<style>rect{fill:red}</style><rect width="4" height="4"/><rect x="5" width="4" height="4"/>',
      '<rect',
    ],
    ['inlineStyles', `<style>.a{fill:blue}.a:hover{stroke:red}</style>${path('class="a"')}`, 'class="a"'],
    [
      'inlineStyles',
      `<style>.a{fill:blue}@media (prefers-color-scheme:dark){.a{fill:red}}</style>${path('class="a"')}`,
      'red',
    ],
    [
      'convertShapeToPath',
      '<rect width="4" height="4"><animate attributeName="width" to="9" dur="1s"/></rect>',
      '<rect',
    ],
    ['cleanupIds', `<symbol id="home">${path('')}</symbol>`, 'id="home"'],
  ])('%s is skipped where it does harm: %s', async (pass, body, kept) => {
    const { value, warnings } = await optimize(wrap(body));
    expect(value).toContain(kept);
    expect(warnings.join()).toContain(pass);
  });

  test('rounding that shows is undone, unless it was asked for', async () => {
    const tiny = '<svg viewBox="0 0 .01 .01"><path d="M.0014 .0014h.0062v.0062z"/></svg>';
    expect(await optimize(tiny)).toMatchObject({
      value: expect.stringContaining('.0014'),
      warnings: [expect.stringContaining('raised to 5')],
    });
    const coarse = await optimize(wrap('<path d="M1.4 1.4h6.2v6.2z"/>'), { precision: 0 });
    expect(coarse.value).not.toContain('.4');
    expect(Object.values(coarse.fixes)).toEqual([[{ label: 'Use precision 3', config: { precision: 3 } }]]);
  });

  test('passes that are meant to change the picture still do', async () => {
    const body =
      '<style>rect{fill:red}</style><circle r="4"/><image xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="a.png" width="9" height="9"/>';
    const { value } = await optimize(wrap(body), { enable: 'removeStyleElement,removeRasterImages' });
    expect(value).toBe(wrap('<circle r="4"/>'));
  });

  test.each([false, true])('HTML labels keep their spaces (indented: %s)', async (pretty) => {
    const html = '<div xmlns="http://www.w3.org/1999/xhtml">Load <b>balancer</b> <i>A</i>1</div>';
    const { value } = await optimize(wrap(`<foreignObject width="9" height="9">${html}</foreignObject>`), { pretty });
    expect(value).toContain(html);
  });

  test('any drawing looks the same afterwards', async () => {
    const styles = fc.subarray(['fill:red', 'fill:#000', 'stroke:blue', 'stroke:none', 'opacity:.5', 'fill-opacity:1']);
    const dress = fc.tuple(styles, fc.constantFrom('', 'class="a"', 'fill-opacity=".4"', 'transform="translate(1 2)"'));
    const write = ([style, other]) => `style="${style.join(';')}" ${other}`;
    const shapes = ['rect width="6" height="4"', 'ellipse cx="5" cy="5" rx="3" ry="3"', 'path d="M2 2h6v6H2z"'];
    const shape = fc.tuple(fc.constantFrom(...shapes), dress).map(([tag, worn]) => `<${tag} ${write(worn)}/>`);
    const group = fc
      .tuple(dress, fc.array(shape, { maxLength: 2 }))
      .map(([worn, all]) => `<g ${write(worn)}>${all.join('')}</g>`);
    const rules = fc.subarray([
      'rect{fill:lime}',
      'g>.a{stroke:teal}',
      'g path{opacity:.3}',
      ':nth-child(2){fill:gold}',
    ]);

    // resvg's drawing of each as a picture, so that the optimizer's own comparison has no part in the verdict.
    const draw = async (svg) => {
      const { value } = await run([{ id: 'image-compress', config: { format: 'png', maxSide: 40 } }], svg);
      return PNG.sync.read(Buffer.from(value)).data;
    };
    const shown = (data, at) => (at % 4 === 3 ? data[at] : (data[at] * data[at | 3]) / 255);
    const property = fc.asyncProperty(rules, fc.array(fc.oneof(shape, group), { maxLength: 3 }), async (css, nodes) => {
      const svg = wrap(`${nodes.join('')}<style>${css.join('')}</style>`);
      const [before, after] = [await draw(svg), await draw((await optimize(svg)).value)];
      expect(before.findIndex((_, at) => Math.abs(shown(before, at) - shown(after, at)) > 70)).toBe(-1);
    });
    await fc.assert(property, { seed: 16, numRuns: 25 });
  });
});

describe('the limits of SVGO’s parser', () => {
  test('numeric references are not counted, even 64 kB into an attribute', async () => {
    const { value } = await optimize(
      wrap(`<text data-a="${'a'.repeat(70_000)}&#10;b">${'&#233;'.repeat(600)}&#60;</text>`),
    );
    expect(value).toContain(`${'é'.repeat(600)}&lt;`);
  });

  test('entities hold markup, and have 512 uses', async () => {
    const using = (count) => `<!DOCTYPE svg [<!ENTITY dot "<circle r='4'/>">]>${wrap('&dot;'.repeat(count))}`;
    expect((await optimize(using(512))).value.match(/<circle/g)).toHaveLength(512);
    await expect(optimize(using(513))).rejects.toThrow('512 uses');
  });
});
