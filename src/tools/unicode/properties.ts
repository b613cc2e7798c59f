import aliases from 'unicode-property-value-aliases-ecmascript';

/** The engine has Unicode's tables, but only answers whether a character has a value. So each value is tried. */
function lookUp(property: string, values: Iterable<string>): (character: string) => string | undefined {
  const tests = [...new Set(values)].flatMap((value) => {
    try {
      return [{ value, pattern: new RegExp(`\\p{${property}=${value}}`, 'u') }];
    } catch {
      // A script that is newer than the engine.
      return [];
    }
  });
  const known = new Map<string, string | undefined>();
  return (character) => {
    if (!known.has(character)) known.set(character, tests.find(({ pattern }) => pattern.test(character))?.value);
    return known.get(character);
  };
}

const CATEGORIES = aliases.get('General_Category') ?? new Map<string, string>();
const findCategory = lookUp(
  'gc',
  [...CATEGORIES.keys()].filter((code) => /^[A-Z][a-z]$/.test(code)),
);
const findScript = lookUp('sc', ['Latin', 'Common', 'Han', ...(aliases.get('Script')?.values() ?? [])]);

/** The general category in two letters: "Lu". */
export const categoryOf = (character: string) => findCategory(character) ?? 'Cn';
export const scriptOf = (character: string) => findScript(character) ?? 'Unknown';

export function describeCategory(code: string): string {
  return CATEGORIES.get(code)?.replaceAll('_', ' ') ?? code;
}
