import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { readYaml } from '~/formats/yaml/read';
import { convert } from './convert.test-support';

const rewrite = (text: string) => convert('convert', text, { from: 'yaml', to: 'yaml' });

/** An anchor sends a text past the quick reader, to the yaml package. */
const forBothReaders = (value: string) => [`a: ${value}`, `a: &x ${value}`];

describe('versions', () => {
  // The second column is what PyYAML 6 reads, and the third what the core schema of YAML 1.2.2 says.
  test.each([
    ['yes', 'true', '"yes"'],
    ['Off', 'false', '"Off"'],
    ['0440', '288', '440'],
    ['-010', '-8', '-10'],
    ['0o17', '"0o17"', '15'],
    ['0b101', '5', '"0b101"'],
    ['1_000', '1000', '"1_000"'],
    ['22:22', '1342', '"22:22"'],
    ['1:30.5', '90.5', '"1:30.5"'],
    ['1e3', '"1e3"', '1e3'],
  ])('%s is %s in 1.1 and %s in 1.2, which offers the other', async (value, old, current) => {
    for (const text of forBothReaders(value)) {
      expect((await convert('yaml-to-json', text, { yamlVersion: '1.1' })).text).toBe(`{"a":${old}}`);
      const result = await convert('yaml-to-json', text);
      expect(result).toMatchObject({ text: `{"a":${current}}`, warnings: [expect.stringMatching(/YAML 1\.1.*\$\.a/)] });
      expect(Object.values(result.fixes ?? {})).toMatchObject([[{ config: { yamlVersion: '1.1' } }]]);
    }
  });

  test.each(['"yes"', 'yEs', '1.50', '1.5e+3', '8080:80', '1.2.3', '2026-03-14', '~', '{on: 1}'])(
    '%s gets no warning',
    async (value) => expect((await convert('yaml-to-json', `a: ${value}`)).warnings).toEqual([]),
  );

  test('several differences share one offer', async () => {
    const { warnings, fixes = {} } = await convert('yaml-to-json', 'a: yes\nb: 0440');
    expect([warnings.length, Object.values(fixes).flat().length]).toEqual([2, 1]);
  });

  test('a caller without the option gets no offer to set it', async () => {
    const calls: unknown[][] = [];
    await readYaml('a: yes', (...call) => calls.push(call));
    expect(calls).toEqual([[expect.stringContaining('1.1'), undefined]]);
  });
});

// As cfn-lint reads them.
test.each([
  ['!Ref Stage', '{"Ref":"Stage"}'],
  ['!Condition IsLive', '{"Condition":"IsLive"}'],
  ['!GetAtt Db.Endpoint.Port', '{"Fn::GetAtt":["Db","Endpoint.Port"]}'],
  ['!GetAtt [Db, Arn]', '{"Fn::GetAtt":["Db","Arn"]}'],
  ['!Select [0, !GetAZs ""]', '{"Fn::Select":[0,{"Fn::GetAZs":""}]}'],
  ['!Base64\n  Fn::Sub: |\n    ${A}\n', '{"Fn::Base64":{"Fn::Sub":"${A}\\n"}}'],
])("CloudFormation's %j takes its long form", async (value, json) => {
  expect(await convert('yaml-to-json', `a: ${value}`)).toMatchObject({ text: `{"a":${json}}`, warnings: [] });
});

describe('from YAML to YAML', () => {
  test.each([
    'on:\n  - yes\n  - "yes"\n  - 0440\n  - 0x1F\n  - ~\n  - 1e3\n  - 2026-03-14\n200: True\n"404": 22:22\n',
    'a: !Ref b\nc: !If\n  - d\n  - !Sub |\n    e\n    f\n  - !Join\n    - ""\n    - []\n',
    '!top\na: !!float 1\nb: !reset\nc: !!binary aGk=\nd: !<tag:example.com,2026:x> "1"\ne: !x 1\n',
  ])('%j stays as it is', async (text) => expect(await rewrite(text)).toMatchObject({ text, warnings: [] }));

  test('merged and aliased values keep their spellings', async () => {
    const { text } = await rewrite('a: &a {on: !x off}\nb: {<<: *a}');
    expect(text).toBe('a:\n  on: !x off\nb:\n  on: !x off\n');
  });

  test('a reader of either version finds the same data as before', () => {
    const scalar = fc.constantFrom(...'yes n 0440 0o7 1_0 1e3 1:30 ~ .inf 2026-03-14 "no" \'7\' a +1 0x1F'.split(' '));
    const pairs = fc.array(fc.tuple(scalar, scalar), { minLength: 1 });
    return fc.assert(
      fc.asyncProperty(pairs, fc.boolean(), async (list, isFlow) => {
        const text = list.map(([key, value]) => (isFlow ? `- {${key}: ${value}}\n` : `- ${key}: ${value}\n`)).join('');
        const written = (await rewrite(text)).text;
        for (const version of ['1.1', '1.2'] as const) {
          expect(parse(written, { version, mapAsMap: true })).toEqual(parse(text, { version, mapAsMap: true }));
        }
      }),
      { seed: 4 },
    );
  });
});

test.each([
  ['a:\n__b: 1\n__c:\n____- x_y', '{"a":{"b":1,"c":["x\xa0y"]}}', true],
  ['a:\n_ b: 1\n_ c: |\n_ _ x\n', '{"a":{"b":1,"c":"x\\n"}}', true],
  ['a:_1\nb:\n-_[x,_z]', '{"a":1,"b":[["x","z"]]}', true],
  ['a: |\n  _x\n  Note:_z\nb: "c\n  _d"', '{"a":"\xa0x\\nNote:\xa0z\\n","b":"c \xa0d"}', false],
  ['- Note:_x', '["Note:\xa0x"]', false],
])('no-break spaces (_) in %j are layout or content', async (text, json, isMended) => {
  const warnings = isMended ? [expect.stringContaining('U+00A0')] : [];
  expect(await convert('convert', text.replaceAll('_', '\xa0'), { from: 'yaml', indent: 'none' })).toMatchObject({
    text: json,
    warnings,
  });
});

test.each([
  ['kind: Pod\nname: {{ .Values.name }}', 2],
  ['{{- if .Values.on }}\nkind: Pod\n{{- end }}', 1],
  ['kind: Pod\nname: "{{ include "name" . }}"', 2],
  ['kind: Pod\n{% if on %}\nname: x\n{% endif %}', 2],
])('the template %j is called one', async (text, line) => {
  await expect(convert('convert', text)).rejects.toMatchObject({
    line,
    message: expect.stringMatching(/Helm or Jinja/),
  });
});

test('template marks in quotes or in a block are text', async () => {
  const { text } = await convert('yaml-to-json', 'a: &x "{{ b }}"\nc: >-\n  {{ d }}\ne: f-{{ g }}');
  expect(text).toBe('{"a":"{{ b }}","c":"{{ d }}","e":"f-{{ g }}"}');
});
