import { expect, test } from 'vitest';
import { showGuess } from './guess';
import { createReport } from './pipeline';

test('a guess with no rival is only a note', () => {
  const [report, context] = createReport();
  showGuess(context, 'Unit', { name: 'seconds' });
  expect(report).toEqual({ warnings: [], notes: { Unit: 'seconds' } });
});

test('a rival is a warning that offers it', () => {
  const [report, context] = createReport();
  const rival = { name: 'Spring', meaning: 'Monday', config: { dialect: 'spring' } };
  showGuess(context, 'Dialect', { name: 'Quartz', meaning: 'Sunday' }, [rival]);
  const warning = 'This was read as Quartz (Sunday). It could also be Spring (Monday).';
  expect(report.warnings).toEqual([warning]);
  expect(report.fixes).toEqual({ [warning]: [{ label: 'Read as Spring', config: { dialect: 'spring' } }] });
});
