import { button, expect, openTool, outputPane, test } from '../support/test.ts';

test('a password follows its settings, and can be hashed and checked', async ({ page }) => {
  await openTool(page, 'password?length=20&lowercase=false&uppercase=false');
  const value = outputPane(page).getByRole('listitem');
  await expect(value).toHaveText(/^\d{20}$/);
  await expect(outputPane(page)).toContainText('66.4 bits of entropy');
  const first = await value.innerText();
  await button(page, 'Generate').click();
  await expect(value).not.toHaveText(first);

  const password = page.getByRole('textbox', { name: 'Password' });
  await page.getByRole('radio', { name: 'Hash' }).check();
  await page.getByRole('radio', { name: 'bcrypt' }).check();
  await password.fill('sesame');
  await expect(password).toHaveAttribute('type', 'password');
  await expect(value).toHaveText(/^\$2.\$12\$/);
  const hash = await value.innerText();

  await page.getByRole('radio', { name: 'Check' }).check();
  await page.getByRole('textbox', { name: 'Hash' }).fill(hash);
  await expect(outputPane(page)).toContainText('The password matches');
  await password.fill('Sesame');
  await expect(outputPane(page)).toContainText('does not match');
});
