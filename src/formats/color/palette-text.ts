const OPENING = /^\s*(\[\s*["']|(:root\s*|@theme\s*|module\.exports\s*=\s*)?\{)/;
/** A quoted text with the colon that makes it a key, or a custom property. */
const PLACE = /(["'])([^"'\n]*)\1(\s?:)?|(--[\w-]{1,200}: ?)([^;}\n]+)/g;

/**
 * Changes each colour in an exported palette, which is JSON, CSS custom properties or a Tailwind config, and keeps the
 * names and the layout. Gives nothing for any other text.
 */
export function mapPaletteText(text: string, change: (color: string) => string): string | undefined {
  if (!OPENING.test(text)) return undefined;
  let count = 0;
  const changed = text.replace(
    PLACE,
    (whole, mark?: string, quoted?: string, colon?: string, name?: string, value?: string) => {
      if (colon) return whole;
      count++;
      return `${name ?? mark}${change(value ?? quoted ?? '')}${mark ?? ''}`;
    },
  );
  return count > 0 ? changed : undefined;
}

export function colorsInPalette(text: string): string[] | undefined {
  const colors: string[] = [];
  mapPaletteText(text, (color) => {
    colors.push(color);
    return color;
  });
  return colors.length > 0 ? colors : undefined;
}
