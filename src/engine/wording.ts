const SIZE_UNITS = ['kB', 'MB', 'GB', 'TB'];

/** Digits grouped by commas, whatever the machine's locale. */
export function formatCount(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 line", "2,000 lines". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** A size in decimal units: "12 bytes", "1.5 MB". */
export function formatSize(bytes: number): string {
  if (bytes < 1000) return plural(bytes, 'byte');
  let size = bytes / 1000;
  let unit = 0;
  for (; size >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) size /= 1000;
  return `${Number(size.toFixed(size < 100 ? 1 : 0))} ${SIZE_UNITS[unit]}`;
}

/** A user's text in quotes, for a message: cut short, with control characters spelled out. */
export function quote(text: string, maxLength = 40): string {
  const shown = Array.from(text.slice(0, maxLength * 2))
    .slice(0, maxLength)
    .join('');
  return JSON.stringify(shown.length < text.length ? `${shown}…` : shown);
}
