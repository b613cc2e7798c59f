import type { Detection, Sample } from '~/engine/operation';

const MOST_READ = 20_000;
const FENCE = /^ {0,3}(```|~~~)[^`]*$/;
const TABLE_RULE = /^\|? ?:?-{2,}:? ?(\| ?:?-{2,}:? ?)+\|?$|^\| ?:?-+:? ?\|( ?:?-+:? ?\|)*$/m;

/** Each of these is Markdown by itself. A link's target must look like one, since `calls[0](x)` is code. */
const SURE_SIGNS = [
  /(^|[\s(*_[>])!?\[[^[\]\n]{0,200}\]\(((https?:|mailto:|data:|[./#])[^\s()]{0,2000}|[\w-][\w/-]{0,200}\.[a-z]{2,4}(#[\w-]*)?)( "[^"\n]{0,200}")?\)/m,
  TABLE_RULE,
  /^ {0,8}[-*] \[[ x]\] \S/m,
];

/** Comments in scripts, plain notes and emails have one or another of these too. */
const WEAK_SIGNS = [
  /^#{1,6} \S/m,
  /^ {0,3}([-*+]|\d{1,3}\.) \S/m,
  /(^|\s)(\*\*[^\s*][^*\n]{0,200}\*\*|~~[^\s~][^~\n]{0,200}~~|\*\p{L}[\p{L} ]{0,50}\p{L}\*)([\s.,:;!?]|$)/mu,
  /(^|[\s(])`[^`\n]{1,200}`([\s.,:;)]|$)/m,
  /^> \S/m,
  /^\[[^\]\n]{1,100}\]: \S/m,
];

/** A statement, an assignment, a setting, or a comment in a syntax other than `#`. */
const CODE_LINE =
  /[;{}([]$|^\s*([})\]]|\/\/|\/\*|\*\/|\*$|\* @|#!|#[a-z]|"""|(import|from|def|class|return|export|if|fi|else|end)\b|[\w.$-]+ ?[+:]?= ?\S|[\w.]+\(.*\)$|(- )?[a-z_][\w.-]*:( |$)|\[[\w. "-]+\]$)/;

/** The lines that are not in front matter, a comment or a block of code, and whether there was a fenced one. */
function readProse(text: string): { lines: string[]; hasFence: boolean } {
  const lines: string[] = [];
  let fences = 0;
  for (const line of text.replace(/(?<![^])---\n.*?\n---\n|^<!--.*?(-->|(?![^]))/gms, '').split('\n')) {
    if (FENCE.test(line)) fences++;
    else if (fences % 2 === 0) lines.push(line.trimEnd());
  }
  return { lines, hasFence: fences >= 2 };
}

export function detectMarkdown({ text, fileName = '' }: Sample): Detection | undefined {
  if (text === undefined) return undefined;
  if (/\.(md|markdown)$/i.test(fileName)) return { label: 'Markdown', confidence: 0.95 };

  const head = text.slice(0, MOST_READ).replaceAll('\r', '').trim();
  const { lines, hasFence } = readProse(head);
  const written = lines.filter((line) => line !== '' && !line.startsWith('#'));
  const code = written.filter((line) => CODE_LINE.test(line.slice(0, 300)) || /^["{]/.test(line.trimStart()));
  if (code.length > written.length / 5) return undefined;

  const prose = lines.join('\n');
  const count = (signs: RegExp[]) => signs.filter((sign) => sign.test(prose)).length;
  // A title and then a paragraph, where a script's first comment is followed by a command.
  const hasTitle = /^#{1,6} \S.*(\n\n\p{Lu}\p{Ll}*[ ,.]|\n\p{Lu}\p{Ll}* \p{Ll}+[ ,.]|\n\n#{2,6} )/u.test(prose);
  const hasBold = /(^|\s)\*\*\p{L}[^*\n]{0,200}\*\*([\s.,:;!?]|$)/mu.test(prose);
  const weight = 2 * (count(SURE_SIGNS) + Number(hasFence)) + count(WEAK_SIGNS) + Number(hasTitle) + Number(hasBold);
  // One line of a block comment starts as an item of a list does.
  if (weight < (/^\* [^\n]*$|^# [^\n]*$/.test(head) ? 3 : 2)) return undefined;
  const label = /^!\[[^\]\n]*\]\([^\n)]*\)$/.test(head) ? 'Markdown image' : 'Markdown';
  // A table parses as CSV too, with bars between its cells.
  return { label, confidence: TABLE_RULE.test(prose) ? 0.95 : weight > 3 ? 0.85 : 0.65 };
}
