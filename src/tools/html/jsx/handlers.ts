import { parse } from 'acorn';

/** Parses it as part of a module, and never runs it. Sucrase would pass a string that holds a line break. */
function isValid(code: string): boolean {
  try {
    parse(code, { ecmaVersion: 'latest', sourceType: 'module', allowReturnOutsideFunction: true });
    return true;
  } catch {
    return false;
  }
}

/** An inline handler as a function, or nothing if it is not JavaScript. */
export function handlerFunction(source: string): string | undefined {
  const code = source.trim().replace(/^javascript:\s*/i, '');
  if (!isValid(code)) return undefined;
  const body = /\/\/|\n/.test(code) ? `{\n${code}\n}` : `{ ${code} }`;
  if (!/\b(this|return)\b/.test(code)) return `(${/\bevent\b/.test(code) ? 'event' : ''}) => ${body}`;

  // In HTML, `this` is the element, and returning false cancels the event.
  const call = `(function () ${body}).call(event.currentTarget)`;
  return `(event) => ${/\breturn\b/.test(code) ? `{ if (${call} === false) event.preventDefault(); }` : call}`;
}
