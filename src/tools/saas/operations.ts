import { defineOperation } from '~/engine/operation';
import { integer, number } from '~/engine/options';

const amount = (label: string, initial: number, help: string) =>
  number({ label, help, default: initial, min: 0, max: 1e12 });
const percent = (label: string, initial: number, help: string) =>
  number({ label, help, default: initial, min: 0, max: 100, unit: '%' });

export const assumptionOptions = {
  customers: amount('Customers', 100, 'Paying customers today.'),
  arpa: amount('ARPA', 50, 'Average revenue per account, each month.'),
  newPerMonth: amount('New per month', 10, 'Customers won each month.'),
  churnPercent: percent('Churn', 3, "The share of a month's opening customers who leave."),
  expansionPercent: percent('Expansion', 0, "Upgrades, as a share of a month's opening MRR."),
  marginPercent: percent('Gross margin', 100, 'The share of revenue left after the cost of service.'),
  cac: amount('CAC', 400, 'The cost of acquiring one customer.'),
};

export const saasMetrics = defineOperation({
  id: 'saas-metrics',
  title: 'SaaS metrics',
  summary: 'Work out MRR, ARR, lifetime value and payback, and project MRR month by month.',
  keywords: ['mrr', 'arr', 'ltv', 'cac', 'churn'],
  input: 'none',
  output: 'json',
  options: { ...assumptionOptions, months: integer({ label: 'Months', default: 24, min: 1, max: 600 }) },
  examples: [
    {
      config: { customers: 100, arpa: 50, newPerMonth: 10, churnPercent: 5, cac: 100, months: 1 },
      output: /"mrr": 5000,.*"ltv": 1000,.*"customers": 105,\s+"mrr": 5250/s,
    },
  ],
  async run(_, { months, ...assumptions }) {
    return JSON.stringify((await import('./project')).project(assumptions, months), null, 2);
  },
});

export const operations = [saasMetrics];
