import { once } from 'node:events';
import { createServer } from 'node:http';
import { button, expect, inputPane, openTool, test, typeInto } from '../support/test.ts';

/** Each way in which a page loads, sends or runs something, aimed at one address. */
const pageThatCalls = (url) => `<div>
<meta http-equiv="refresh" content="0;url=${url}"><base href="${url}">
<link rel="prefetch" href="${url}"><link rel="preconnect" href="${url}"><link rel="stylesheet" href="${url}">
<style>@import "${url}"; @font-face { font-family: f; src: url(${url}) } p { font-family: f; background: url(${url}) }</style>
<script>parent.document.title = 'ran'</script><script src="${url}"></script>
<img src="${url}" srcset="${url} 2x" onerror="parent.document.title = 'ran'">
<iframe src="${url}"></iframe><object data="${url}"></object><video src="${url}" poster="${url}"></video>
<svg onload="parent.document.title = 'ran'"><image href="${url}"></image></svg>
<p><a href="${url}" ping="${url}">Link</a> <a href="javascript:parent.document.title='ran'">Script</a></p>
<form action="${url}"><button>Send</button></form>
</div>`;

for (const tool of ['markdown', 'format?language=html']) {
  test(`the preview of ${tool} runs nothing and requests nothing`, async ({ page, context, baseURL }) => {
    let connections = 0;
    const server = createServer((_request, response) => response.end()).on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    const requests = [];
    context.on('request', (request) => request.url().includes('/called') && requests.push(request.url()));

    await openTool(page, tool);
    if (tool !== 'markdown') await button(page, 'Preview').click();
    const preview = page.frameLocator('iframe');
    for (const origin of [baseURL, `http://127.0.0.1:${server.address().port}/`]) {
      await typeInto(inputPane(page), pageThatCalls(`${origin}called`));
      await expect(preview.getByText('Link')).toHaveAttribute('title', `${origin}called`);
      for (const name of ['Link', 'Script', 'Send']) await preview.getByText(name).click();
    }

    await expect(preview.getByText('Link')).toBeVisible();
    expect(await page.title()).not.toBe('ran');
    expect({ requests, connections }).toEqual({ requests: [], connections: 0 });
    server.close();
  });
}

test('the frame itself stops what the cleaning might miss', async ({ page, faults }) => {
  await openTool(page, 'markdown');
  await button(page, 'Load sample').click();
  await expect(page.frameLocator('iframe').getByRole('table')).toBeVisible();

  const outcome = await page.locator('iframe').evaluate(async ({ contentDocument: frame }) => {
    frame.body.append(Object.assign(frame.createElement('script'), { text: 'parent.document.title = "ran"' }));
    const image = Object.assign(frame.createElement('img'), { src: new URL('icon.svg', location.href).href });
    return image.decode().then(
      () => 'loaded',
      () => 'refused',
    );
  });
  expect([outcome, await page.title()]).toEqual(['refused', expect.not.stringMatching(/^ran$/)]);
  await expect.poll(() => faults.join()).toMatch(/sandboxed.*img-src data:|img-src data:.*sandboxed/s);
  faults.length = 0;
});
