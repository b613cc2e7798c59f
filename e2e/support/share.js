import { inflateSync } from 'node:zlib';

/**
 * Makes the open page's link with all that it can hold: the input, keys and passwords. Hundreds of checks need one, so
 * the dialog is worked from inside the page, which is quicker. `shareLink` does it as a user does.
 */
export function shareEverything(page) {
  return page.evaluate(async () => {
    const named = (selector, text) =>
      [...document.querySelectorAll(selector)].find((each) => each.textContent === text);
    const link = () => document.querySelector('dialog [aria-label=Link]')?.value;
    async function until(find) {
      for (const end = Date.now() + 20_000; !find(); await new Promise((resolve) => setTimeout(resolve, 10))) {
        if (Date.now() > end) throw new Error(`Sharing did not get to ${find}.`);
      }
      return find();
    }

    (await until(() => named('button:enabled', 'Share'))).click();
    for (const label of ['Include the input', 'Include keys and passwords']) {
      await until(() => link() || document.querySelector('dialog[open] [role=alert]'));
      named('dialog label', label)?.querySelector('input:not(:checked)')?.click();
    }
    const whole = await until(link);
    document.querySelector('dialog:has([aria-label=Link])').requestClose();
    await until(() => link() === undefined);
    return whole;
  });
}

/** The state in a link, read as docs/stored-formats.md describes it and with none of the app's code. */
export function stateIn(link) {
  const [, body] = /[?&]share=1\.([\w-]+)/.exec(link);
  return JSON.parse(inflateSync(Buffer.from(body, 'base64url')).toString());
}
