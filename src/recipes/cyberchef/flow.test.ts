import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { run } from '~/cli/library';
import { importCyberChef } from './import';

const results = readFileSync(new URL('fixtures/flow-results.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line): [string, string, string] => JSON.parse(line));

it.each(results)("%s gives CyberChef's result", async (recipe, input, output) => {
  const { value } = await run(importCyberChef(recipe).steps, input);
  expect(Buffer.from(value).toString()).toBe(output);
});

it.each([
  ["Jump('a')Label('a')Return()", /Step 1, "Jump": Jumps .* Step 2, "Label": .* Step 3, "Return"/],
  ["MD5()HTTP_request('GET')", /Step 2, "HTTP request": Network requests/],
  ["Register()Subsection('$R0')MD5()", /Step 2, Subsection: A register/],
  ["Register()To_Hex('$R0')", /Step 2, To Hex: "Delimiter" set to "\$R0"/],
  ["Register()Find_/_Replace({'string':'a'},'{{a}}$R0')", /beside a register/],
  ["Fork()MD5()Subsection('a')MD5()MD5()", /Step 1, Fork: It holds a Fork or a Subsection of several steps/],
])('refuses %s by name', (recipe, message) => {
  expect(() => importCyberChef(recipe)).toThrow(message);
});

it('stops where a register is not found', async () => {
  await expect(run(importCyberChef("Register('(b)')MD5()").steps, 'a')).rejects.toThrow('matches nothing');
});
