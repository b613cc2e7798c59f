import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openTool,
  outputPane,
  test,
  typeInto,
} from '../support/test.ts';

const CARD = `<div class="group flex flex-col space-y-3 divide-y divide-red-200 rounded-xl border-2 border-dashed p-4 shadow-md shadow-blue-500/40 ring-2 ring-offset-1 hover:shadow-lg hover:ring-pink-500 md:p-8 max-md:-mt-2 dark:bg-slate-900">
  <h2 class="w-1/3 text-lg leading-8 font-bold tracking-wide tabular-nums group-hover:text-indigo-600 before:mr-1 before:content-['→'] after:block after:h-px after:shadow-sm">Title</h2>
  <input type="checkbox" checked class="peer size-[calc(var(--spacing)*5)] translate-x-2 scale-95 rotate-3 group-hover:translate-y-1 md:scale-x-110">
  <p class="bg-linear-to-r from-red-500 via-(--color-amber-300) via-30% to-blue-500/50 text-sm blur-[1px] grayscale backdrop-blur-sm peer-checked:underline md:from-green-500 *:p-1 *:shadow-xs [&>b]:font-thin!"><b>Bold</b></p>
  <p class="container grid animate-none grid-cols-[1fr_2rem] font-mono outline-2 transition delay-0 duration-0 ease-in text-shadow-sm mask-b-from-50% [--spacing:2px] m-3">Text</p>
</div>`;

/** Every standard property of each element and of its `::before` and `::after`. */
function computedStyles(page) {
  return page.evaluate(() =>
    [...document.body.querySelectorAll('*')].flatMap((element) =>
      [undefined, '::before', '::after'].flatMap((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        const names = [...style].filter((name) => !name.startsWith('--'));
        return names.map((name) => `${element.tagName}${pseudo ?? ''} ${name}: ${style.getPropertyValue(name)}`);
      }),
    ),
  );
}

test('the output styles elements just as Tailwind itself does', async ({ page, context }) => {
  await openTool(page, 'tailwind-css');
  await typeInto(inputPane(page), CARD);
  await expectDone(page);
  await expect(outputPane(page).getByRole('list', { name: 'Warnings' })).toHaveCount(0);
  const ours = String((await download(page)).bytes);

  const theme = readFileSync('node_modules/tailwindcss/theme.css', 'utf8');
  const classes = [...CARD.matchAll(/class="([^"]*)"/g)].flatMap(([, list]) => list.split(' '));
  const theirs = (await compile(`${theme} @tailwind utilities;`)).build(classes);
  const bare = CARD.replace(/class="(group|peer)?[^"]*"/g, 'class="$1"').replace('"group"', '"group element"');

  const stage = await context.newPage();
  for (const [width, colorScheme, pointerY] of [
    [400, 'light', 590],
    [900, 'dark', 40],
  ]) {
    await stage.setViewportSize({ width, height: 600 });
    await stage.emulateMedia({ colorScheme });
    const stylesWith = async (css, html) => {
      await stage.setContent(`<!doctype html><style>${css}</style><body>${html}`);
      await stage.mouse.move(50, pointerY);
      return computedStyles(stage);
    };
    const expected = await stylesWith(theirs, CARD);
    const actual = await stylesWith(ours, bare);
    expect(expected).toContain(`DIV padding-top: ${width === 400 ? 16 : 32}px`);
    expect(expected).toContain(`INPUT translate: ${width === 400 ? '8px' : '8px 4px'}`);
    expect(actual.filter((line, index) => line !== expected[index])).toEqual([]);
  }
});

test('the sample is previewed, and an unknown class is named', async ({ page }) => {
  await openTool(page, 'tailwind-css');
  await button(page, 'Load sample').click();
  await expect(page.frameLocator('iframe').getByText('Book a cabin')).toHaveCSS('border-radius', '10px');

  await typeInto(inputPane(page), 'flex flexx');
  await expect(outputPane(page).getByRole('list', { name: 'Warnings' })).toContainText('"flexx"');
  await expect(outputPane(page)).toContainText('display: flex');
});
