import { expect, openTool, outputPane, test } from '../support/test.ts';

// The codes on each side of this boundary are in RFC 6238, appendix B.
test('the code follows the clock', async ({ page }) => {
  await page.clock.setFixedTime('2005-03-18T01:58:29Z');
  await openTool(page, 'totp');
  await page
    .getByLabel('Secret or link')
    .fill(`otpauth://totp/Shop:ops?secret=${'GEZDGNBVGY3TQOJQ'.repeat(2)}&digits=8`);
  await expect(page.getByRole('timer')).toHaveText('07081804');
  await expect(outputPane(page)).toContainText('1 second left');

  await page.clock.setFixedTime('2005-03-18T01:58:31Z');
  await expect(page.getByRole('timer')).toHaveText('14050471');
  await expect(outputPane(page)).toContainText('29 seconds left');
});
