// SVGO trims each text outside <text>, which joins the words of HTML labels: "a <b>b</b>" would become "ab". It also
// indents HTML as if it were shapes. So each text of the HTML stands between two marks while SVGO runs.

/** A noncharacter, which Unicode keeps for such use inside a program. */
const MARK = '\ufdd0';
const HTML = /(<(?:\w+:)?foreignObject\b[^<>]*(?<!\/)>)((?:(?!<\/?(?:\w+:)?foreignObject\b).)*)/gs;
const TOKEN =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<(style|script)\b[^<]*|<(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>|([^<]+)/gs;

const inHtml = (svg: string, change: (html: string) => string) =>
  svg.replace(HTML, (_, opening: string, html: string) => opening + change(html));

export function keepingHtmlSpaces(svg: string, optimize: (svg: string) => string): string {
  if (!svg.includes('foreignObject') || svg.includes(MARK)) return optimize(svg);
  const mark = (token: string, _: unknown, text?: string) => (text ? MARK + text + MARK : token);
  const unmark = (token: string, _: unknown, text?: string) => text?.trim() ?? token;
  const optimized = optimize(inHtml(svg, (html) => html.replace(TOKEN, mark)));
  return inHtml(optimized, (html) => html.replace(TOKEN, unmark)).replaceAll(MARK, '');
}
