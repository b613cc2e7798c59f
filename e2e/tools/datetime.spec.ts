import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

test.use({ timezoneId: 'America/New_York', locale: 'de-DE' });

const row = (page, label) => outputPane(page).locator(`dt:text-is("${label}") + dd`);

test("dates are read in the user's zone, and doubts are put to them", async ({ page }) => {
  await page.clock.setFixedTime(1_738_412_345_000);
  await openTool(page, 'datetime');
  await typeInto(inputPane(page), '1738412345 + 3600');
  await expect(row(page, 'Local')).toHaveText('2025-02-01T08:19:05.000-05:00');
  await expect(row(page, 'Relative')).toHaveText('in 1 hour');
  await expect(row(page, 'Unix time read as')).toHaveText('seconds');

  await typeInto(inputPane(page), '08/03/2026 02:30');
  await button(page, 'Day first: 8 March').click();
  await expect(row(page, 'UTC')).toHaveText('2026-03-08T07:30:00.000Z');
  await expect(outputPane(page)).toContainText('does not exist in America/New_York');

  await typeInto(inputPane(page), '2026-01-31');
  await page.getByRole('radio', { name: 'Add' }).check();
  await page.getByRole('combobox', { name: 'Unit', exact: true }).selectOption('months');
  await expect(row(page, 'Local')).toHaveText('2026-02-28T00:00:00.000-05:00');

  await page.getByRole('radio', { name: 'Difference' }).check();
  await page.getByRole('textbox', { name: 'Until' }).fill('2026-02-05 12:00');
  await expect(row(page, 'Days')).toHaveText('5.5');

  await page.getByRole('radio', { name: 'Convert' }).check();
  await button(page, 'End of day').click();
  await expect(row(page, 'Local')).toContainText('T23:59:59.999');
});

test('a difference is a duration, and a number offers its likelier reading', async ({ page }) => {
  await openTool(page, 'datetime');
  await typeInto(inputPane(page), '1738412345 - 1738406945');
  await expect(outputPane(page)).toContainText('1 hour, 30 minutes');

  await typeInto(inputPane(page), '134488944000000000');
  await button(page, 'Read as Windows FILETIME').click();
  await expect(row(page, 'UTC')).toHaveText('2027-03-07T12:00:00.000Z');
});

test('extra time zones come back after a reload', async ({ page }) => {
  await openTool(page, 'datetime');
  await typeInto(inputPane(page), '2026-01-31T05:00Z');
  await button(page, 'Remove Asia/Tokyo').click();
  await page.getByLabel('Time zone to add').fill('kathmandu');
  await button(page, 'Add zone').click();
  const zones = page.getByRole('region', { name: 'Other time zones' }).getByRole('listitem');
  await expect(zones.last()).toContainText('10:45');

  await page.reload();
  await expect(zones).toHaveText([/Los Angeles/, /New York/, /London/, /Kathmandu.*10:45/]);
});

test("the address takes each operation's own option names", async ({ page }) => {
  await openTool(page, 'datetime?op=date-add&amount=1&unit=months&inputTimeZone=Asia/Tokyo&timeZone=Europe/Paris');
  await typeInto(inputPane(page), '2026-01-31 09:00');
  await expect(row(page, 'Local')).toHaveText('2026-02-28T01:00:00.000+01:00');

  await page.getByLabel('Unix unit').selectOption('milliseconds');
  await expect(page).toHaveURL(/op=date-add&inputUnit=milliseconds&unit=months$/);
  await page.getByRole('radio', { name: 'Convert' }).check();
  await expect(page).toHaveURL(/datetime\?unit=milliseconds$/);
});
