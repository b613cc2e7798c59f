import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';
import { readColor } from '~/formats/color/parse';
import { writeColor } from '~/formats/color/write';
import type { ScaleOptions } from './options';
import type { Shade } from './scale';

export function exportScale(scale: Shade[], { format, name: given, notation }: Omit<ScaleOptions, 'stop'>): string {
  const name = given.trim().replace(/\s+/g, '-') || 'brand';
  if (!/^[a-z][\w-]*$/i.test(name)) {
    throw new OperationError(
      `${quote(given)} cannot name a colour. Use letters, digits and hyphens, with a letter first.`,
      { option: 'name' },
    );
  }
  const entries = scale.map(({ stop, hex }) => [stop, writeColor(readColor(hex), notation)] as const);
  if (format === 'json') return JSON.stringify(Object.fromEntries(entries), null, 2);

  if (format === 'config') {
    // Tailwind 3 can add opacity to hex, rgb() and hsl(), but to other notations only through this placeholder.
    const withAlpha = (value: string) => (notation === 'oklch' ? value.replace(')', ' / <alpha-value>)') : value);
    return [
      'module.exports = {',
      '  theme: {',
      '    extend: {',
      '      colors: {',
      `        ${name.includes('-') ? `'${name}'` : name}: {`,
      ...entries.map(([stop, value]) => `          ${stop}: '${withAlpha(value)}',`),
      '        },',
      '      },',
      '    },',
      '  },',
      '};',
    ].join('\n');
  }
  const variables = entries.map(([stop, value]) => `  --color-${name}-${stop}: ${value};`);
  return [format === 'theme' ? '@theme {' : ':root {', ...variables, '}'].join('\n');
}
