import { button, expect, inputPane, openTool, outputPane, test, typeInto } from '../support/test.ts';

test.use({ timezoneId: 'Europe/Paris', permissions: ['clipboard-read', 'clipboard-write'] });

const schedule = (page) => page.getByRole('textbox', { name: 'Schedule' });

test('the text and the builder update each other', async ({ page }) => {
  await openTool(page, 'cron?from=2027-03-26');
  await typeInto(inputPane(page), '30 0 * * 1 /bin/backup');
  await expect(button(page, '30')).toHaveAttribute('aria-pressed', 'true');

  await button(page, 'Weekday: 1').click();
  await button(page, 'Sun').focus();
  await page.keyboard.press('End');
  await page.keyboard.press('Space');
  await expect(schedule(page)).toHaveValue('30 0 * * MON,SAT /bin/backup');
  await expect(outputPane(page)).toContainText('At 00:30, on Monday and Saturday');
  const runs = page.getByRole('table', { name: 'Next runs' }).locator('tbody tr');
  await expect(runs).toContainText([/Sat 27 Mar 2027.*\+01:00/, /Mon 29 Mar 2027.*\+02:00/]);
  await expect(outputPane(page)).toContainText("- cron: '30 23 * * SUN,FRI'");

  await page.getByRole('combobox', { name: 'Dialect' }).selectOption('quartz');
  await expect(schedule(page)).toHaveValue('0 30 0 ? * MON,SAT /bin/backup');
});

test('a pasted crontab offers each of its lines', async ({ page }) => {
  await openTool(page, 'cron');
  await schedule(page).focus();
  await page.evaluate(() => navigator.clipboard.writeText('# Jobs\nMAILTO=ops\n0 6 13 * 5 report\n0 0 10 ? * 2\n'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(outputPane(page)).toContainText('combine with OR');

  await button(page, '0 0 10 ? * 2').click();
  await button(page, 'Read as Quartz').click();
  await expect(outputPane(page)).toContainText('At 10:00, on Monday');
});

test("a CronJob's manifest sets the dialect and the zone, and a guess can be changed", async ({ page }) => {
  await openTool(page, 'cron');
  await schedule(page).focus();
  const manifest = 'kind: CronJob\nspec:\n  schedule: "0 9 * * ?"\n  timeZone: Asia/Tokyo\n';
  await page.evaluate((text) => navigator.clipboard.writeText(text), manifest);
  await page.keyboard.press('ControlOrMeta+V');
  await expect(outputPane(page)).toContainText('Time in Tokyo');
  await expect(page.getByRole('combobox', { name: 'Dialect' })).toHaveValue('kubernetes');

  await page.getByRole('combobox', { name: 'Dialect' }).selectOption('auto');
  await schedule(page).fill('0 0 9 ? * 2');
  await button(page, 'Read as Spring').click();
  await expect(outputPane(page)).toContainText('At 09:00, on Tuesday');
});

test('a run that has passed leaves the list', async ({ page }) => {
  // The worker keeps the real clock, so the schedule is one that soon fires again.
  await openTool(page, 'cron?dialect=quartz');
  await typeInto(inputPane(page), '* * * * * ?');
  const first = page.getByRole('table', { name: 'Next runs' }).locator('tbody td').nth(1);
  await expect(first).not.toHaveText(await first.innerText(), { useInnerText: true });
});
