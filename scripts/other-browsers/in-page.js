// Each function is sent to the page as text, so it can use nothing outside itself.

/** Gives what went wrong, or an empty text. */
export async function runSample(id) {
  const faults = [];
  const listening = new AbortController();
  for (const type of ['error', 'unhandledrejection', 'securitypolicyviolation']) {
    addEventListener(type, (event) => faults.push(event.message ?? event.reason ?? event.blockedURI), {
      signal: listening.signal,
    });
  }
  async function until(find) {
    for (let tries = 0; tries < 900 && !find(); tries++) await new Promise((resolve) => setTimeout(resolve, 50));
    return find();
  }
  const inPage = (selector) => [...document.querySelectorAll(`[data-tool="${id}"] ${selector}`)];

  location.hash = `#/tool/${id}`;
  (await until(() => inPage('button').find((button) => button.textContent === 'Load sample')))?.click();
  const output = await until(() =>
    inPage('[data-pane=output]').find(({ dataset }) => /done|error/.test(dataset.state)),
  );
  if (!output) faults.push('no result');
  listening.abort();
  return [...faults, ...inPage('[role=alert]').map((alert) => alert.textContent)].join('; ');
}

/** Formats 5 MB of JSON, given as a `file` or a `paste`, and compares the download with the browser's own layout. */
export async function formatLargeJson(way) {
  async function until(selector, text = '') {
    const find = () => [...document.querySelectorAll(selector)].find(({ textContent }) => textContent.includes(text));
    for (let tries = 0; tries < 900 && !find(); tries++) await new Promise((resolve) => setTimeout(resolve, 50));
    return find();
  }
  const records = Array.from({ length: 120_000 }, (_, id) => ({ [`by ${way}`]: id, city: 'Zürich 🚋' }));
  const text = JSON.stringify(records);

  location.hash = '#/';
  await until('body:not(:has([data-tool]))');
  location.hash = '#/tool/json?op=json-format';
  const transfer = new DataTransfer();
  const picker = await until('[data-tool=json] [data-pane=input] input[type=file]');
  if (way === 'file') {
    transfer.items.add(new File([text], 'large.json'));
    picker.files = transfer.files;
    picker.dispatchEvent(new Event('change', { bubbles: true }));
  } else {
    (await until('[data-pane=input] button[aria-label=Clear]')).click();
    const editor = await until('[data-pane=input] .cm-content:has(.cm-placeholder)');
    transfer.setData('text/plain', text);
    // Firefox ignores the data given to a made-up event's constructor.
    const paste = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
    editor.dispatchEvent(Object.defineProperty(paste, 'clipboardData', { value: transfer }));
  }
  if (!(await until('[data-pane=output][data-state=done]', `"by ${way}"`))) return 'no result';

  const { createObjectURL } = URL;
  const saved = new Promise((resolve) => (URL.createObjectURL = (blob) => (resolve(blob), '#/tool/json')));
  const { click } = HTMLAnchorElement.prototype;
  HTMLAnchorElement.prototype.click = () => undefined;
  (await until('[data-pane=output] button[aria-label=Download]')).click();
  const output = await (await saved).text();
  URL.createObjectURL = createObjectURL;
  HTMLAnchorElement.prototype.click = click;
  return output === JSON.stringify(records, null, 2) ? '' : 'the download is wrong';
}

export async function offlineStatus() {
  const status = document.querySelector('footer [role=status]');
  for (let tries = 0; tries < 600 && status.ariaBusy === 'true'; tries++)
    await new Promise((resolve) => setTimeout(resolve, 100));
  return status.textContent;
}
