import type { Format } from '~/engine/formats';

/** Only this much of a text is looked at. */
const HEAD = 3000;

/** In the order that they are tried: each with its extensions, and a sign that prose and the later ones lack. */
const LANGUAGES = [
  ['json', 'JSON', 'json jsonc jsonl map', /^\s*(\{\s*"|\[\s*([{"[]|-?[\d.]+\s*[,\]]))/],
  ['html', 'HTML', 'html htm vue svelte', /^\s*<(!doctype html|html|head|body|div|p|span|section|ul|table)\b/i],
  ['xml', 'XML', 'xml svg xsd plist csproj', /^\s*<[?!a-z]/i],
  ['markdown', 'Markdown', 'md markdown mdx', /^```\w*$/m],
  ['go', 'Go', 'go', /^package \w+$|^func [\w(].*\{$/m],
  ['rust', 'Rust', 'rs', /^use \w+::|^[ \t]*(pub )?fn \w+.*\{$/m],
  ['csharp', 'C#', 'cs', /^using [A-Z][\w.]*;/m],
  ['java', 'Java', 'java', /^(package|import) [\w.*]+;|^[ \t]*public (final )?(class|static|interface) /m],
  ['c', 'C and C++', 'c h cc cpp hpp cxx', /^#\s?(include [<"]|define \w|ifn?def \w)/m],
  ['python', 'Python', 'py pyi', /^\s*(async )?def \w+\(|^from [\w.]+ import |^import [\w.]+$|^class \w+(\(.*\))?:$/m],
  ['shell', 'Shell', 'sh bash zsh', /^#!.*\b(ba|z)?sh\b|^[ \t]*(fi|esac)$/m],
  [
    'typescript',
    'JavaScript and TypeScript',
    'js jsx mjs cjs ts tsx mts cts',
    /^\s*(import .*['"];?$|export (default|const|function|class|type|interface|async|\{)|(const|let|var) [\w${[].*=|(async )?function\b.*\()/m,
  ],
  [
    'sql',
    'SQL',
    'sql',
    /^\s*(SELECT|INSERT INTO|UPDATE|DELETE FROM|[Cc](REATE|reate) (TABLE|table)|ALTER TABLE|select (\*|\w+,))\s/m,
  ],
  ['css', 'CSS', 'css scss less', /^[.#:@\w][^{}\n]*\{\s*[\w-]+: ?[^;\n]+;/m],
  ['toml', 'TOML', 'toml', /^\[\[?[\w.-]+\]\]?\n[\w-]+ = ["\d[{tf]/m],
  ['ini', 'INI and .env', 'ini env properties cfg conf', /^(\[[\w .-]+\]|[A-Z][A-Z\d_]+=.*)\n+[\w.-]+ ?=/m],
  ['yaml', 'YAML', 'yaml yml', /^(- )?[a-z_][\w.-]*:( .*)?\n+ *(- |[a-z_][\w.-]*:\s)/m],
  ['kotlin', 'Kotlin', 'kt kts', /^\s*fun \w+\(/m],
  ['swift', 'Swift', 'swift'],
  ['dart', 'Dart', 'dart'],
] as const satisfies (readonly [Format, string, string, RegExp?])[];

export const LANGUAGE_CHOICES = LANGUAGES.map(([format, label]): [Format, string] => [format, label]).sort((a, b) =>
  a[1].localeCompare(b[1]),
);

/** By a file's extension, or else by its start. A wrong guess costs only colours. */
export function guessLanguage(text: string, fileName = ''): Format | undefined {
  const extension = /\.(\w+)$/.exec(fileName.toLowerCase())?.[1] ?? '';
  const head = text.slice(0, HEAD).replaceAll('\r', '');
  const named = LANGUAGES.find(([, , extensions]) => extensions.split(' ').includes(extension));
  return (named ?? LANGUAGES.find(([, , , sign]) => sign?.test(head)))?.[0];
}
