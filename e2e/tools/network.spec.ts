import {
  button,
  expect,
  inFreshProfile,
  inputPane,
  openTool,
  outputPane,
  shareLink,
  storedText,
  test,
  typeInto,
} from '../support/test.ts';

test('a subnet by slider and parts, then permissions by grid', async ({ page }) => {
  const row = (label) => outputPane(page).locator(`dt:text-is("${label}") + dd`);
  await openTool(page, 'network');
  await typeInto(inputPane(page), '10.1.2.3/22');
  await expect(row('Broadcast')).toHaveText('10.1.3.255');
  await page.getByRole('slider', { name: 'Prefix' }).press('ArrowRight');
  await expect(row('Range')).toHaveText('10.1.2.0/23');
  await page.getByLabel('Split into').selectOption('2 equal parts');
  await button(page, '10.1.3.0/24').click();
  await expect(row('Usable hosts')).toHaveText('254');

  await page.getByRole('radio', { name: 'To CIDR' }).check();
  await typeInto(inputPane(page), '10.0.0.0,10.0.1.255');
  await button(page, 'Read as ranges').click();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('10.0.0.0/23');
  await page.getByRole('radio', { name: 'To ranges' }).check();
  await expect(outputPane(page).getByRole('textbox')).toHaveText('10.0.0.0 - 10.0.1.255');

  await openTool(page, 'network?op=chmod');
  await expect(page.getByRole('textbox', { name: 'Mode' })).toHaveValue('');
  await typeInto(inputPane(page), '-rw-r--r--');
  await page.getByRole('group', { name: 'Owner' }).getByLabel('Execute').check();
  await page.getByLabel('Setuid').check();
  await expect(row('Octal')).toHaveText('4744');
  await expect(row('Symbolic')).toHaveText('rwsr--r--');

  await page.getByRole('radio', { name: 'Subnet' }).check();
  await expect(row('Range')).toHaveText('10.1.3.0/24');
});

test("the other mode's input survives a reload, and stays out of a link", async ({ page, browser }) => {
  const field = (scope) => inputPane(scope).getByRole('textbox').first();
  await openTool(page, 'network');
  await typeInto(inputPane(page), '10.1.2.3/22');
  await page.getByRole('radio', { name: 'Permissions' }).check();
  await typeInto(inputPane(page), 'u=rw,go=r');
  await expect.poll(() => storedText(page)).toMatch(/"chmod":"u=rw,go=r"/);

  await inFreshProfile(browser, await shareLink(page), async (other) => {
    await expect(field(other)).toHaveValue('u=rw,go=r');
    await other.getByRole('radio', { name: 'Subnet' }).check();
    await expect(field(other)).toHaveValue('');
  });

  await page.reload();
  await expect(field(page)).toHaveValue('u=rw,go=r');
  await page.getByRole('radio', { name: 'Subnet' }).check();
  await expect(field(page)).toHaveValue('10.1.2.3/22');
});
