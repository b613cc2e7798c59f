import { button, download, expect, expectDone, openTool, test } from '../support/test.ts';

test('two scenarios on the chart and in the CSV', async ({ page }) => {
  await openTool(page, 'saas?customers=100&arpa=50&newPerMonth=10&churnPercent=5&months=2');
  await button(page, 'Add scenario').click();
  await page.getByLabel('Churn, Plan B').fill('0');
  await expect(page.getByRole('row', { name: /Lifetime value/ }).getByRole('cell')).toHaveText([/churn/, '1,000', '–']);

  const chart = page.getByRole('img', { name: 'MRR month by month' });
  await chart.hover({ position: { x: 60, y: 60 } });
  await expect(page.getByRole('tooltip')).toHaveText(/Month 1\s*Base\s*5,250\s*Plan B\s*5,500/);
  await chart.press('ArrowRight');
  await expect(page.getByRole('tooltip')).toContainText('6,000');

  await expectDone(page);
  const { name, bytes } = await download(page);
  expect(name).toBe('mrr.csv');
  expect(bytes.toString().split('\r\n').slice(1)).toEqual(['1,105,5250,110,5500', '2,109.75,5487.5,120,6000']);
});
