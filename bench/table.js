export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const milliseconds = (value) =>
  `${value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 1 : 0 })} ms`;
export const megabytes = (bytes) =>
  `${(bytes / 1e6).toLocaleString('en', { maximumFractionDigits: bytes < 1e7 ? 1 : 0 })} MB`;
export const ratio = (value) => `${value.toFixed(value < 10 ? 2 : 0)}×`;

/** A figure, marked when it is over its budget. */
export const against = (value, budget, format) => format(value) + (value > (budget ?? Infinity) ? ' **miss**' : '');

/** Prints a Markdown table a row at a time, so that a long run shows its progress. */
export function startTable(...columns) {
  const print = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  let hasHeader = false;
  return (...cells) => {
    if (!hasHeader) console.log(`\n| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}`);
    hasHeader = true;
    print(...cells);
  };
}
