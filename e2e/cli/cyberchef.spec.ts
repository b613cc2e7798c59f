import { expect, test } from './toolroll.ts';

test('run takes a CyberChef link, a compact recipe or a JSON file, and names what it cannot run', async ({ shell }) => {
  expect(await shell.run(['run', "https://example.com/#recipe=To_Hex('Colon',0)&input=T3Nsbw"])).toMatchObject({
    code: 0,
    stdout: '4f:73:6c:6f',
    stderr: expect.stringContaining('warning: To Hex: Text is always UTF-8'),
  });
  expect(await shell.run(['run', 'Fork()From_Hex()Merge()Sort()'], { input: '62\n61' })).toMatchObject({
    stdout: 'a\nb',
  });

  await shell.write('recipe.json', JSON.stringify([{ op: 'XOR', args: [{ option: 'Hex', string: '01' }] }]));
  const rekeyed = await shell.run(['run', 'recipe.json', '--key-env', 'KEY'], { input: 'oslo', env: { KEY: '20' } });
  expect(rekeyed.stdout).toBe('OSLO');

  expect(await shell.run(['run', 'MD5()Magic(3)'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('Step 2, "Magic"'),
  });
});
