/** Of SQL text, as far as finding names in it needs. Strings and comments give none. */
export interface Token {
  /** A name is without its quotes. */
  text: string;
  isName: boolean;
  start: number;
  end: number;
}

const TOKEN =
  /--.*|\/\*[^]*?(?:\*\/|$)|'[^']*'?|(?<quoted>(?:"[^"]*")+|(?:`[^`]*`)+|\[[^\]]*\])|(?<word>[:@]?[\w$\x80-\uffff]+)|(?<mark>\S)/g;

function unquote(quoted: string): string {
  const [mark, inner] = [quoted.charAt(0), quoted.slice(1, -1)];
  return mark === '[' ? inner : inner.replaceAll(mark + mark, mark);
}

export function tokensOf(sql: string): Token[] {
  return Array.from(sql.matchAll(TOKEN)).flatMap(({ 0: found, index: start, groups: { quoted, word, mark } = {} }) => {
    const text = quoted ? unquote(quoted) : (word ?? mark);
    return text === undefined ? [] : { text, isName: !mark, start, end: start + found.length };
  });
}
