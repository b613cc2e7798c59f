import type { Color } from 'culori';
import type { Format } from '~/engine/formats';
import { toHex, toSrgb } from '~/formats/color/gamut';
import { round, writeColor } from '~/formats/color/write';

export interface Snippet {
  label: string;
  format: Format;
  code: string;
}

/** The colour as each platform's code. Three decimals are enough to tell all 256 levels apart. */
export function snippetsOf(color: Color): Snippet[] {
  const { r, g, b, alpha = 1 } = toSrgb(color);
  const hex = toHex(color);
  const bytes = [r, g, b].map((channel) => Math.round(channel * 255)).join(', ');
  const alphaByte = Math.round(alpha * 255);
  const argb = `${hex.slice(7) || 'ff'}${hex.slice(1, 7)}`.toUpperCase();
  const decimals = [r, g, b, alpha].map((channel) => channel.toFixed(3).replace(/0{1,2}$/, ''));
  const [red, green, blue, opacity] = decimals;
  const floats = decimals.map((decimal) => `${decimal}f`).join(', ');
  // With no level above 1, only hex digits tell Java's call from Unity's.
  const levels = `${bytes}, ${alphaByte}`;
  const javaLevels = /^[01](, [01])+$/.test(levels) ? levels.replaceAll('1', '0x01') : levels;
  const swiftChannels = `red: ${red}, green: ${green}, blue: ${blue}`;

  const rows: [string, Format, string][] = [
    ['CSS', 'css', `.swatch { color: ${hex}; color: ${writeColor(color, 'oklch')}; }`],
    ['SwiftUI', 'swift', `Color(${swiftChannels}, opacity: ${opacity})`],
    ['Swift (UIKit)', 'swift', `UIColor(${swiftChannels}, alpha: ${opacity})`],
    ['Objective-C', 'objectivec', `[UIColor colorWithRed:${red} green:${green} blue:${blue} alpha:${opacity}]`],
    ['.NET', 'csharp', `Color.FromArgb(${alphaByte}, ${bytes})`],
    ['Java', 'java', `new Color(${javaLevels})`],
    ['Android', 'kotlin', `Color.argb(${alphaByte}, ${bytes})`],
    ['Android XML', 'xml', `<color name="swatch">#${argb}</color>`],
    ['Flutter', 'dart', `const Color(0x${argb})`],
    ['Unity', 'csharp', `new Color(${floats})`],
    ['React Native', 'javascript', `const style = { color: 'rgba(${bytes}, ${round(alpha, 3)})' };`],
    ['OpenGL', 'c', `glColor4f(${floats});`],
    ['GLSL', 'c', `vec4(${decimals.join(', ')})`],
    ['SVG', 'svg', `<rect fill="${hex.slice(0, 7)}"${alpha < 1 ? ` fill-opacity="${round(alpha, 3)}"` : ''} />`],
  ];
  return rows.map(([label, format, code]) => ({ label, format, code }));
}
