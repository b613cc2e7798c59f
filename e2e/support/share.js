import { inflateSync } from 'node:zlib';

/** Makes the open page's link with all that it can hold: the input, keys and passwords. */
export async function shareEverything(page) {
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  const field = page.getByRole('textbox', { name: 'Link', exact: true });
  const isReady = () => page.waitForFunction(() => document.querySelector('dialog [aria-label=Link]')?.value);

  await page.getByLabel('Include the input').check();
  await isReady();
  const secrets = page.getByLabel('Include keys and passwords');
  if (await secrets.isVisible()) await secrets.check();
  await isReady();

  const link = await field.inputValue();
  await page.keyboard.press('Escape');
  return link;
}

/** The state in a link, read as docs/stored-formats.md describes it and with none of the app's code. */
export function stateIn(link) {
  const [, body] = /[?&]share=1\.([\w-]+)/.exec(link);
  return JSON.parse(inflateSync(Buffer.from(body, 'base64url')).toString());
}
