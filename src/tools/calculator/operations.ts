import { defineOperation } from '~/engine/operation';
import { choice, text } from '~/engine/options';

const SHEET = `0.1 + 0.2
2 ** 64 - 1

# A line may name its result
seats = 12
price = 19.90
discount = seats >= 10 ? 0.15 : 0
net = seats * price * (1 - discount)
gross = round(net * 1.19, 2)`;

const RESPONSE_TIMES =
  '112 98 134 121 87 143 156 109 118 127 102 95 171 138 124 116 131 208 105 149 ' +
  '122 113 91 162 128 119 184 107 136 125 141 115 99 247 133 120 152 110 129 145';

export const evaluate = defineOperation({
  id: 'evaluate',
  title: 'Evaluate',
  summary: 'Work out an expression with exact numbers, strings and variables.',
  keywords: ['calculate', 'math', 'arithmetic', 'formula'],
  input: 'text',
  options: {
    variables: text({ label: 'Variables', document: 'json', placeholder: '{"rate": 0.19}', help: 'A JSON object.' }),
  },
  examples: [
    { input: SHEET, output: '241.55' },
    { input: 'a + 0.2', config: { variables: '{"a": 0.1}' }, output: '0.3' },
  ],
  async detect({ text = '', isWhole }) {
    // A minus or a slash alone is as likely a date, a range or a phone number.
    const mayBeSum =
      isWhole && text.length < 200 && /^[-+*/%<>().\d\s]+$/.test(text) && /[\d)] ?([+*]|<<|>>)|[\d)] [-/%] /.test(text);
    return mayBeSum ? (await import('./detect')).detectArithmetic(text) : undefined;
  },
  async run(source, { variables }, { warn }) {
    const lines = (await import('./evaluate')).evaluateSheet(source, variables, warn);
    return lines.at(-1)?.result ?? '';
  },
});

export const statistics = defineOperation({
  id: 'statistics',
  title: 'Statistics',
  summary: 'Sum up a list or a column of numbers, exactly.',
  keywords: ['mean', 'average', 'median', 'standard deviation', 'percentile', 'sum'],
  input: 'text',
  output: 'json',
  options: {
    notation: choice({
      label: 'Notation',
      help: 'Whether a comma or a space separates numbers, or belongs to one.',
      choices: [
        ['auto', 'Detect'],
        ['list', 'List: 1, 2, 3.5'],
        ['point', 'Decimal point: 1,234.5'],
        ['comma', 'Decimal comma: 1.234,5'],
      ],
    }),
    column: text({ label: 'Column', placeholder: 'Name or number', help: 'The column to read from a table.' }),
    lastRow: choice({
      label: 'Last row',
      help: 'Whether the last row is a value or a total.',
      advanced: true,
      choices: [
        ['auto', 'Skip if named a total'],
        ['count', 'Count'],
        ['skip', 'Skip'],
      ],
    }),
  },
  examples: [
    {
      input: RESPONSE_TIMES.replaceAll(' ', '\n'),
      output: /"count": 40,.*"min": 87,\s+"max": 247,/s,
    },
  ],
  async detect({ text = '', isWhole }) {
    const mayBeNumbers = /^[-\d.,;\s]+$/.test(text);
    return mayBeNumbers ? (await import('./detect')).detectNumbers(text, isWhole) : undefined;
  },
  async run(input, options, context) {
    const [{ readNumbers }, { summarize, toDataset, writeSummary }] = await Promise.all([
      import('./read-numbers'),
      import('./statistics'),
    ]);
    return writeSummary(summarize(toDataset(readNumbers(input, options, context))));
  },
});

const TARGETS = 'B kB MB GB TB KiB MiB GiB TiB bit Mbit/s Gbit/s MB/s MiB/s ns ms s min h days cores go iso kubernetes';

export const unitConvert = defineOperation({
  id: 'unit-convert',
  title: 'Convert units',
  summary: 'Convert data sizes, rates and durations exactly, one a line.',
  keywords: [
    'bytes',
    'bits',
    'megabytes',
    'gib',
    'mbps',
    'bandwidth',
    'seconds',
    'ms',
    'minutes',
    'hours',
    'human readable',
    'millicores',
    'kubernetes quantity',
  ],
  input: 'text',
  options: {
    to: text({
      label: 'To',
      placeholder: 'All useful units',
      help: 'A unit such as MB, GiB, Mbit/s or ms, or the notation go, iso or kubernetes. Leave it empty for a table.',
      suggestions: () => TARGETS.split(' '),
    }),
    notation: choice({
      label: 'Notation',
      help: 'What KB, MB, G and m mean.',
      choices: [
        ['auto', 'Detect'],
        ['si', 'SI: KB is 1000'],
        ['binary', 'Binary: KB is 1024'],
        ['kubernetes', 'Kubernetes: m is milli'],
      ],
    }),
    smallB: choice({
      label: 'A small b',
      help: 'What the b of Mb or mb means.',
      advanced: true,
      choices: [
        ['auto', 'Detect'],
        ['bits', 'Bits'],
        ['bytes', 'Bytes'],
      ],
    }),
    from: text({
      label: 'Plain numbers',
      placeholder: 'bytes',
      help: 'The unit of a number that has none.',
      advanced: true,
    }),
  },
  examples: [
    { input: '1.5 GiB\n100 Mbit/s\n1h30m', output: /MB +1610\.612736\n.*MB\/s +12\.5\n.*ISO 8601 +PT1H30M$/s },
    { input: '1.5 GiB', config: { to: 'MB' }, output: '1610.612736 MB' },
  ],
  async detect({ text = '' }) {
    const mayBeQuantity = text.length < 60 && /^\s*(-?\.?\d[\d., ]*(?!e[-+]?\d)[a-zµμ]|PT?\d)/i.test(text);
    return mayBeQuantity ? (await import('./units/convert')).detectQuantity(text) : undefined;
  },
  run: async (input, options, context) => (await import('./units/convert')).convertUnits(input, options, context),
});

export const operations = [evaluate, statistics, unitConvert];
