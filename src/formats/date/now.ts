/** A `now` option in Unix milliseconds. Empty text means the clock, which spares loading the date parser. */
export async function readNow(text: string, warn: (message: string) => void): Promise<number> {
  if (text.trim() === '') return Date.now();
  // The parser's offers would set options that only the date operations have.
  return (await import('./parse')).parseDate(text, { option: 'now', warn: (message) => warn(message) })
    .epochMilliseconds;
}
