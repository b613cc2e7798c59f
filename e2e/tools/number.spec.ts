import { button, expect, openTool, outputPane, test } from '../support/test.ts';

test('fields, bits and operations stay in step', async ({ page }) => {
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  await openTool(page, 'number');
  await expect(page.getByRole('button', { name: /^Bit \d+$/ })).toHaveCount(32);
  await field('Hex').fill('7f');
  await expect(field('Binary')).toHaveValue('1111111');

  await field('Hex').fill('7fg');
  await expect(page.getByRole('alert')).toContainText('"g" is not a digit in base 16');
  await expect(field('Decimal')).toHaveValue('127');

  await page.getByRole('radio', { name: '8 bits' }).check();
  await page.getByLabel('Signed', { exact: true }).check();
  await button(page, 'Bit 6').focus();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Space');
  await expect(button(page, 'Bit 7')).toHaveAttribute('aria-pressed', 'true');
  await expect(field('Decimal')).toHaveValue('-1');

  await button(page, '<< 1').click();
  await expect(field('Hex')).toHaveValue('fe');
  await field('Operand').fill('0xF0');
  await button(page, 'XOR').click();
  await expect(field('Decimal')).toHaveValue('14');
  await button(page, 'Undo').click();
  await expect(field('Decimal')).toHaveValue('-2');

  await field('Decimal').fill('9007199254740993');
  await expect(field('Hex')).toHaveValue('20000000000001');
  await expect(outputPane(page)).toContainText('does not fit 8 signed bits');
  await button(page, 'Use 64 signed bits').click();
  await expect(button(page, 'Bit 53')).toHaveAttribute('aria-pressed', 'true');
});

test('a shift can wrap at the width, and digits can be grouped', async ({ page }) => {
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  await openTool(page, 'number?wrap=true');
  await field('Hex').fill('c0000001');
  await button(page, '<< 1').click();
  await expect(field('Hex')).toHaveValue('80000002');
  await page.getByLabel('Group digits').check();
  await expect(field('Hex')).toHaveValue('8000 0002');
  await expect(field('Decimal')).toHaveValue('2 147 483 650');
});
