import { expect, test } from 'vitest';
import { project } from './project';
import { compare } from './tasks';

const assumptions = {
  customers: 200,
  arpa: 30,
  newPerMonth: 12,
  churnPercent: 4,
  expansionPercent: 1,
  marginPercent: 80,
  cac: 240,
};

test('months follow the closed form of the geometric series', () => {
  const { months, ...today } = project(assumptions, 36);
  expect(today).toEqual({ mrr: 6000, arr: 72_000, ltv: 600, ltvToCac: 2.5, paybackMonths: 10 });
  expect(months[35].customers).toBeCloseTo(300 + (200 - 300) * 0.96 ** 36, 8);
  expect(months[35].mrr).toBeCloseTo(12_000 + (6000 - 12_000) * 0.97 ** 36, 8);
});

test('a ratio without a divisor is null', () => {
  expect(project({ ...assumptions, churnPercent: 0 }, 1)).toMatchObject({ ltv: null, ltvToCac: null });
  expect(project({ ...assumptions, cac: 0 }, 1)).toMatchObject({ ltvToCac: null, paybackMonths: 0 });
  expect(project({ ...assumptions, marginPercent: 0 }, 1).paybackMonths).toBeNull();
});

test("a scenario's name stays text in a spreadsheet", () => {
  const { csv } = compare({ scenarios: [{ name: '=A1', assumptions }], months: 1 });
  expect(csv).toBe(`Month,"'=A1 customers","'=A1 MRR"\r\n1,204,6180`);
});
