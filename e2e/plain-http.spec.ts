// A host on a LAN is no secure context: it has no service worker, `crypto.subtle` or async clipboard.
import { lightLaunchOptions } from '../scripts/browser.js';
import { toolIds } from '../scripts/tool-ids.js';
import { button, expect, inputPane, outputPane, test, typeInto } from './support/test.ts';

const HOST = 'toolroll.test';
const options = lightLaunchOptions();

// Any name but localhost is insecure, so this one is pointed at the test's own server.
test.use({ launchOptions: { ...options, args: [...options.args, `--host-resolver-rules=MAP ${HOST} 127.0.0.1`] } });

test('on plain HTTP every tool works, or says that it needs HTTPS', async ({ page, site, faults }) => {
  test.slow();
  const url = site.url.replace('127.0.0.1', HOST);
  await page.goto(url);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await expect(page.getByRole('contentinfo')).toContainText('needs HTTPS');

  for (const id of toolIds) {
    await test.step(id, async () => {
      await page.goto(`${url}#/tool/${id}`);
      await button(page.locator(`[data-tool="${id}"]`), 'Load sample')
        .first()
        .click();
      await expect(outputPane(page)).toHaveAttribute('data-state', /done|error/);
      for (const alert of await page.getByRole('alert').all()) await expect(alert).toContainText('HTTPS');
    });
  }

  await page.goto(`${url}#/tool/base64`);
  await typeInto(inputPane(page), 'hi');
  await expect(outputPane(page).getByRole('textbox')).toHaveText('aGk=');
  await button(outputPane(page), 'Copy').click();
  await inputPane(page).getByRole('textbox').press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(inputPane(page).getByRole('textbox')).toHaveText('aGk=');

  expect(faults.splice(0).filter((fault) => !fault.startsWith(`Request: ${url}`))).toEqual([]);
});
