import { OperationError } from '~/engine/errors';
import { compilePattern } from '~/engine/pattern';

/** Syntax of PCRE and Python that JavaScript accepts, with another meaning. */
function warnOfOtherFlavours(pattern: string, flags: string, warn: (message: string) => void): void {
  const escapes = pattern.replaceAll('\\\\', '');
  if (/\[:[a-z]+:\]/.test(escapes))
    warn('JavaScript has no POSIX classes such as [:alpha:]. Use [a-z], \\w or \\p{L}.');
  if (/[uv]/.test(flags)) return;
  if (/\\[pPu]\{/.test(escapes))
    warn('\\p{…} and \\u{…} need the u flag. Without it they match the letters as written.');
  const letter = /\\([AZzhRKQ])/.exec(escapes)?.[1];
  if (letter)
    warn(
      `In JavaScript \\${letter} matches the letter ${letter}. For the ends of the text, use ^ and $ without the m flag.`,
    );
}

/** Compiles a pattern, and offers the JavaScript spelling of one that was written for another engine. */
export function compile(pattern: string, flags: string, warn: (message: string) => void): RegExp {
  warnOfOtherFlavours(pattern, flags, warn);
  try {
    return compilePattern(pattern, flags, 'pattern');
  } catch (error) {
    if (!(error instanceof OperationError) || error.option !== 'pattern') throw error;
    const [inline = '', added = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
    const translated = pattern
      .slice(inline.length)
      .replaceAll('(?P<', '(?<')
      .replace(/\(\?P=(\w+)\)/g, '\\k<$1>');
    const config = { pattern: translated, flags: [...new Set(flags + added)].join('') };
    if (translated !== pattern) error.fixes = [{ label: 'Rewrite it for JavaScript', config }];
    throw error;
  }
}
