import { expect, test } from 'vitest';
import { createReport } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { unitConvert } from '../operations';
import { detectQuantity } from './convert';

async function convert(input: string, config: Config = {}) {
  const [report, context] = createReport();
  const text = await readAs('text', await unitConvert.configure(config).run(toValue(input), context));
  return { text, warnings: report.warnings, fixes: Object.values(report.fixes ?? {}).flat() };
}

// From GNU units, Python's fractions and Go's time.Duration.
test.each([
  ['1 YiB', 'B', '1208925819614629174706176 B'],
  ['3 kibibytes', 'bits', '24576 bits'],
  ['100 Mbps', 'MB/s', '12.5 MB/s'],
  ['1 Gb/s', 'TB/day', '10.8 TB/day'],
  ['1 MiB per second', 'kbit/s', '8388.608 kbit/s'],
  ['512Mi', 'GiB', '0.5 GiB'],
  ['1.5Gi', 'kubernetes', '1536Mi'],
  ['250m', 'cores', '0.25 cores'],
  ['0.1 cores', 'kubernetes', '100m'],
  ['90m', 'h', '1.5 h'],
  ['1h30m', 'm', '90 m'],
  ['-2h45m.5s', 'ms', '-9900500 ms'],
  ['2 days, 3 hours and 1 min', 'go', '51h1m0s'],
  ['1500µs', 'go', '1.5ms'],
  ['0 s', 'go', '0s'],
  ['P1W1DT0,5H', 'iso', 'P8DT30M'],
  ['36:00:01.25', 'iso', 'P1DT12H1.25S'],
  ['0ms', 'iso', 'PT0S'],
  ['1 KiB to bit\n\n"2 KiB"', 'B', '8192 bit\n\n2048 B'],
])('%s in %s is %s', async (input, to, text) => {
  expect(await convert(input, { to })).toMatchObject({ text, warnings: [] });
});

test.each([
  ['5 KB', 'B', '5000 B', ['5120 B']],
  ['2048 B', 'KB', '2.048 KB', ['2 KB']],
  ['1,024 kB', 'KiB', '1000 KiB', ['1024 KiB']],
  ['8 Mb', 'kB', '1000 kB', ['8000 kB']],
  ['4K', 'B', '4096 B', ['4000 B']],
  ['512m', 'MB', '536.870912 MB', ['512 MB', '0.000000512 MB']],
  ['512m', 'kubernetes', '512m', ['512Mi']],
  ['1500', 's', '1500 s', ['1.5 s', '0.0000015 s']],
])('%s in %s is a guess, and each other reading is offered', async (input, to, text, others) => {
  const guessed = await convert(input, { to });
  expect(guessed.text).toBe(text);
  const fixed = await Promise.all(guessed.fixes.map(({ config }) => convert(input, { to, ...config })));
  expect(fixed.map(({ text }) => text)).toEqual(others);
});

test('a lone m has three meanings', async () => {
  expect((await convert('250m')).warnings).toEqual([
    '"250m" was read as minutes (15000 seconds). It could also be binary units (262144000 bytes) or Kubernetes (0.25 cores).',
  ]);
});

test('what is rounded or averaged says so', async () => {
  expect((await convert('1 s', { to: 'min' })).warnings).toEqual([expect.stringContaining('1/60 min')]);
  expect((await convert('1 s')).text).toMatch(/^minutes +≈ 0\.01666/m);
  expect(await convert('P1Y', { to: 'd' })).toMatchObject({
    text: '365.2425 d',
    warnings: [expect.stringContaining('vary')],
  });
});

test.each([
  ['1 GiB', 's', /is a size/],
  ['1 furlong', '', /no unit/],
  ['1 s', 'furlong', /no unit/],
  ['1,5 GB', 'B', /with a point/],
  ['1 GB 2 MB', 'B', /several parts/],
  ['PT', 's', /no size, rate or duration/],
  ['0.5ns', 'go', /whole nanoseconds/],
  ['2562048h', 'go', /292 years/],
])('%s in %s is refused', (input, to, message) => expect(convert(input, { to })).rejects.toThrow(message));

test('a paste is recognised only with a unit', () => {
  expect(['1.5 GiB', '100 Mbps', 'PT1H', '3 apples'].map((text) => detectQuantity(text)?.label)).toEqual([
    'Size',
    'Data rate',
    'Duration',
    undefined,
  ]);
});
