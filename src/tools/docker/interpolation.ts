// From the shell's variables to Compose's. Inside its marks an expression is escaped down to word characters and "%",
// so that a value can be split at ":", "," or "=" with no regard for it.
import { quote } from '~/engine/wording';
import type { Warn } from '~/formats/shell/scanner';
import { markVariable, splitVariables, VARIABLE_MARK } from '~/formats/shell/variables';

const pack = (expression: string) =>
  markVariable(expression.replace(/\W/g, (mark) => `%${mark.charCodeAt(0).toString(16).padStart(4, '0')}`));
const unpack = (packed: string) =>
  packed.replace(/%(.{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const WORKING_DIRECTORY = pack('PWD');
export const HOME = pack('HOME');

const PRINTS_DIRECTORY = /^(?:pwd(?: -[LPW])?|PWD|cd|CD|Get-Location|gl|\(?\$?(?:pwd|PWD|Get-Location)\)?\.Path)$/;
/** The forms that Compose shares with the shell, where the default is plain text or variables. */
const WITH_DEFAULT = /^\$\{(\w+)(:?[-+?](?:[^$`'"\\{}]|\$\w+|\$\{\w+\})*)\}$/;
/** Bash sets these for itself, and does not export them. */
const UNEXPORTED = /^(?:E?UID|GID|HOSTNAME|RANDOM|OSTYPE)$/;
const RESULT_NAMES = new Map(
  Object.entries({ 'id -u': 'HOST_UID', 'id -g': 'HOST_GID', whoami: 'HOST_USER', hostname: 'HOST_NAME' }),
);

export const hasVariable = (text: string) => VARIABLE_MARK.test(text);
export const startsWithVariable = (text: string) => hasVariable(text.charAt(0));

/** The variable's name, if the text is one variable and no more. */
export function loneVariable(text: string): string | undefined {
  const [before, packed, after, ...more] = splitVariables(text);
  return packed !== undefined && !before && !after && more.length === 0 ? unpack(packed) : undefined;
}

const spell = (text: string, dollar: string) =>
  splitVariables(text)
    .map((part, index) => (index % 2 ? `\${${unpack(part)}}` : part.split('$').join(dollar)))
    .join('');

/** As a value in a Compose file, where `$$` is a dollar. */
export const composeText = (text: string) => spell(text, '$$');
/** As a key, which Compose does not interpolate. */
export const plainText = (text: string) => spell(text, '$');
export const shown = (text: string) => quote(plainText(text));

/** Compose starts a relative path at its file, as the shell starts one at its working directory. */
export function hostPath(path: string): string {
  const rest = path.slice(WORKING_DIRECTORY.length);
  return path.startsWith(WORKING_DIRECTORY) && /^(?:$|[/\\])/.test(rest) ? `.${rest.replace(/^\\/, '/')}` : path;
}

/** Gives a function that fills in the `assigned` variables of a word, and leaves the others to Compose. */
export function createInterpolator(assigned: ReadonlyMap<string, string>, warn: Warn): (word: string) => string {
  const standIns = new Map<string, string>();
  const uses = new Map<string, number>();

  function standIn(source: string, command: string): string {
    let name = standIns.get(command);
    if (name === undefined) {
      const words = command.toUpperCase().match(/[A-Z][A-Z\d]*/g) ?? ['ARGUMENT'];
      const stem = RESULT_NAMES.get(command) ?? ['HOST', ...words.slice(0, 3)].join('_');
      const count = (uses.get(stem) ?? 0) + 1;
      uses.set(stem, count);
      name = count > 1 ? `${stem}_${count}` : stem;
      standIns.set(command, name);
    }
    warn(`Compose cannot work out ${quote(source)}, so it became \${${name}}. Set that in a .env file.`);
    return pack(name);
  }

  function resolve(source: string): string {
    const command = source.replace(/^\$\(([^]*)\)$|^`([^]*)`$/, '$1$2').trim();
    const known = assigned.get(source);
    if (known !== undefined) return known;
    if (PRINTS_DIRECTORY.test(command)) return WORKING_DIRECTORY;
    if (UNEXPORTED.test(source)) warn(`A shell does not export $${source}, so Compose needs it in a .env file.`);
    if (/^\w+$/.test(source)) return pack(source);

    const [, name, fallback = ''] = WITH_DEFAULT.exec(source) ?? [];
    if (name === undefined || /^\d/.test(name)) return standIn(source, command);
    const value = assigned.get(name);
    if (value === undefined) return pack(name + fallback.replace(/^(:?-)~(?=\/)/, '$1$${HOME}'));
    return value && !/^:?\+/.test(fallback) ? value : standIn(source, command);
  }

  return (word) =>
    splitVariables(word)
      .map((part, index) => (index % 2 ? resolve(part) : part))
      .join('');
}
