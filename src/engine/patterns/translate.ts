import { type Construct, INSIDE_CLASS, OUTSIDE_CLASS } from './constructs';

/** One use of another engine's syntax. */
export interface Finding {
  text: string;
  meaning: string;
  /** JavaScript's spelling, if it has one. */
  spelling?: string;
  /** A flag that the spelling needs and the pattern lacks. */
  flag?: string;
  /** RE2 reads it with this meaning. */
  isInRe2?: boolean;
}

export interface Translation {
  findings: Finding[];
  pattern: string;
  flags: string;
}

const LEADING_FLAGS = /^\(\?([imsux]+)\)/;
/** A bracket first in a class is a member of it, if one more closes the class. JavaScript's `[^]` alone is anything. */
const FIRST_BRACKET = /\[\](?=.{0,200}\])|\[\^\](?=\[?(?:\\.|\[:\^?[a-z]+:\]|[^[\]\\]){0,200}\[?\])/y;
const TOKEN = /\\.|\{\d+,?\d*\}|\[\^|./sy;
const SPACING = /\s+|#.*/y;
const NEEDS_UNICODE = /^(?:\\.|[^\\])*?(?:\\[pPu]\{|[\ud800-\udbff])/;

function matchAt(syntax: RegExp, text: string, offset: number): RegExpExecArray | null {
  syntax.lastIndex = offset;
  return syntax.exec(text);
}

function findAt(constructs: readonly Construct[], pattern: string, offset: number, flags: string): Finding | undefined {
  for (const { syntax, meaning, spell, unless, inRe2 } of constructs) {
    const found = unless?.test(flags) ? null : matchAt(syntax, pattern, offset);
    if (!found) continue;
    const spelling = spell?.(found, flags);
    const lacksUnicode = !/[uv]/.test(flags) && NEEDS_UNICODE.test(spelling ?? '');
    return { text: found[0], meaning, spelling, flag: lacksUnicode ? 'u' : undefined, isInRe2: inRe2?.test(found[0]) };
  }
  return undefined;
}

/** The u flag forbids needless escapes, and brackets that close nothing. */
function strictly(token: string, isInClass: boolean): string {
  if (/^\\[^\dA-Za-z^$\\.*+?()[\]{}|/]/.test(token)) return isInClass && token === '\\-' ? token : token.slice(1);
  return !isInClass && /^[{}\]]$/.test(token) ? `\\${token}` : token;
}

/** Reads a pattern as the engines of PCRE, Python, Go, Java, .NET, Ruby and POSIX would, and respells it. */
export function translate(pattern: string, givenFlags: string): Translation {
  const findings: Finding[] = [];
  const [inline = '', letters = ''] = LEADING_FLAGS.exec(pattern) ?? [];
  if (inline)
    findings.push({
      text: inline,
      meaning: 'a way to set flags in most engines',
      spelling: '',
      isInRe2: !/[ux]/.test(letters),
    });
  const flags = [...new Set(givenFlags + letters.replace(/[ux]/g, ''))].join('');

  let [loose, strict, isInClass, groups, highest] = ['', '', false, 0, 0];
  for (let offset = inline.length; offset < pattern.length;) {
    const spacing = letters.includes('x') && !isInClass ? matchAt(SPACING, pattern, offset) : null;
    if (spacing) {
      offset += spacing[0].length;
      continue;
    }
    const opening = isInClass ? undefined : matchAt(FIRST_BRACKET, pattern, offset)?.[0];
    const finding: Finding | undefined = opening
      ? {
          text: opening,
          meaning: 'the start of a class that lists ] in most engines',
          spelling: `${opening.slice(0, -1)}\\]`,
          isInRe2: true,
        }
      : findAt(isInClass ? INSIDE_CLASS : OUTSIDE_CLASS, pattern, offset, flags);
    const token = finding?.text ?? matchAt(TOKEN, pattern, offset)?.[0] ?? pattern.slice(offset);

    if (finding && (finding.spelling !== token || finding.flag)) findings.push(finding);
    loose += finding?.spelling ?? token;
    strict += finding ? (finding.spelling ?? token) : strictly(token, isInClass);
    if (!isInClass && /^\((?!\?)|^\(\?(?:P?<|')\w/.test(pattern.slice(offset, offset + 5))) groups++;
    if (!isInClass && /^\\[1-9]$/.test(token) && !/\d/.test(pattern.charAt(offset + 2))) {
      highest = Math.max(highest, Number(token[1]));
    }
    isInClass = isInClass ? token !== ']' : opening !== undefined || token === '[' || token === '[^';
    offset += token.length;
  }

  if (highest > groups) findings.push(missingGroup(highest, pattern));
  const addsUnicode = findings.some(({ flag }) => flag);
  return { findings, pattern: addsUnicode ? strict : loose, flags: addsUnicode ? `${flags}u` : flags };
}

function missingGroup(number: number, pattern: string): Finding {
  const group = pattern.includes('\\(')
    ? 'a group that basic grep and sed write as \\(…\\)'
    : 'a group that is missing';
  return { text: `\\${number}`, meaning: `a backreference to ${group}` };
}
