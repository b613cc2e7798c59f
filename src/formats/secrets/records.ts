import { isSecretValue, isStandIn } from './judge';
import { kindOfName, type NameKind } from './names';
import { type Finding, placed, ruleOfKind, type Span } from './rule';
import { accepted, blockEnd, type Judge, matchAt, quotedAt, secretOnLine } from './values';

const INSERT = /\binsert into [^\s(]{1,100} ?\(([^()]{1,2000})\)\s{0,40}values\s{0,40}\(/gi;
const BARE_CELL = /(?:[^,()'"]|\([^()]{0,200}\)){0,300}/y;
const AFTER_CELL = /\s{0,40}(?:,|(\)\s{0,40},\s{0,40}\())\s{0,40}/y;

function isSecretCell(text: string, cell: Span, kind: NameKind, name: string): boolean {
  return accepted(text, cell, 'literal', (value) => isSecretValue(value, 'literal', kind, name)) !== undefined;
}

/** The cells of an `INSERT` whose column has a telling name. */
export function* columnSecrets(text: string): Generator<Finding> {
  const insert = new RegExp(INSERT);
  for (let match = insert.exec(text); match; match = insert.exec(text)) {
    const columns = (match[1] ?? '').split(',').map((name) => ({ name, kind: kindOfName(name) }));
    let at = insert.lastIndex + (matchAt(/\s{0,40}/y, text, insert.lastIndex)?.[0].length ?? 0);
    for (let column = 0; ;) {
      const { name = '', kind } = columns[column] ?? {};
      const cell = quotedAt(text, at);
      if (cell && kind && isSecretCell(text, cell, kind, name)) {
        yield { ...cell, rule: ruleOfKind(kind) };
      }
      at = cell ? cell.to + 1 : at + (matchAt(BARE_CELL, text, at)?.[0].length ?? 0);
      const next = matchAt(AFTER_CELL, text, at);
      if (!next) break;
      at += next[0].length;
      column = next[1] ? 0 : column + 1;
    }
    insert.lastIndex = at;
  }
}

const HEADER = /^"?[\w .-]{1,40}"?(?:([,;\t])"?[\w .-]{1,40}"?){1,60}\1?$/gim;

/** The cells of a CSV table whose column has a telling name. The table ends at a row of another width. */
export function* cellSecrets(text: string): Generator<Finding> {
  const header = new RegExp(HEADER);
  for (let match = header.exec(text); match; match = header.exec(text)) {
    const [names, delimiter = ','] = match;
    const columns = names.split(delimiter).map((name) => ({ name, kind: kindOfName(name) }));
    // Further down a text, these are the marks of code, prose or a settings file.
    const isDoubtful = match.index > 0 && /^\s|[,;] |[,;]$|\w \w+ \w+ \w|^[^\t]*\t[^\t]*$/.test(names);
    if (isDoubtful || !columns.some(({ kind }) => kind)) continue;
    const cells = columns.map(() => ` ?(?:"((?:[^"]|""){0,9999})"|([^${delimiter}"\\r\\n]*))`);
    const row = new RegExp(`(?:[\\r\\n]\\s{0,80})?(?<=[\\r\\n])${cells.join(delimiter)}(?=[\\r\\n]|$)`, 'dy');
    for (let found = matchAt(row, text, header.lastIndex); found; found = row.exec(text)) {
      header.lastIndex = row.lastIndex;
      for (const [index, { name, kind }] of columns.entries()) {
        const [from = 0, to = 0] = found.indices?.[2 * index + 1] ?? found.indices?.[2 * index + 2] ?? [];
        if (kind && isSecretCell(text, { from, to }, kind, name)) yield { from, to, rule: ruleOfKind(kind) };
      }
    }
  }
}

const isFilled: Judge = (value) => !isStandIn(value) && !/^[{[]$/.test(value);

/** The values of the mapping that starts here, in YAML or in JSON. */
function* entriesAt(text: string, at: number, indent: number): Generator<Span, number> {
  const isJson = matchAt(/ ?\{/y, text, at) !== null;
  const end = isJson ? text.length : blockEnd(text, at, indent);
  const entry = isJson ? /[\s{,]{1,80}\\?"[\w.-]{1,253}\\?": ?(?=\\?")/y : /\n([ \t]+)["']?[\w.-]{1,253}["']?: +/g;
  const within = text.slice(0, end);
  let to = at;
  for (let match = matchAt(entry, within, to); match; match = matchAt(entry, within, to)) {
    to = entry.lastIndex;
    const span = secretOnLine(within, to, match[1]?.length ?? 0, 'literal', isFilled);
    if (span) yield span;
    const last = span ?? quotedAt(within, to);
    if (last) to = last.to + (matchAt(/\\?"/y, within, last.to)?.[0].length ?? 0);
  }
  return isJson ? to : end;
}

/** All that a Kubernetes Secret holds, whatever its keys are called. Its `kind` may come before or after its data. */
export function* kubernetesSecrets(text: string): Generator<Finding> {
  if (!/kind\\?"?: ?\\?["']?Secret\b/.test(text)) return;
  const field = /^---|\b(apiVersion|kind|data|stringData)\\?"?:( ?\\?["']?Secret\b)?/gm;
  const seen = new Set<string>();
  let spans: Span[] = [];
  let isSecret = false;
  for (let match = field.exec(text); match; match = field.exec(text)) {
    const [, name, secret] = match;
    if (name === undefined || seen.has(name)) {
      seen.clear();
      spans = [];
      isSecret = false;
    }
    if (name === undefined) continue;
    seen.add(name);
    if (name === 'kind') isSecret = secret !== undefined;
    else if (name !== 'apiVersion') {
      const indent = /[ -]*$/.exec(text.slice(Math.max(0, match.index - 40), match.index))?.[0].length ?? 0;
      const entries = entriesAt(text, field.lastIndex, indent);
      let entry = entries.next();
      for (; !entry.done; entry = entries.next()) spans.push(entry.value);
      field.lastIndex = entry.value;
    }
    if (isSecret) for (const span of spans.splice(0)) yield { ...span, rule: placed.secret };
  }
}

/** The private members of a JSON Web Key (RFC 7518, section 6). */
export function* keyParts(text: string): Generator<Finding> {
  if (!/"kty\\*"/.test(text)) return;
  for (const { 0: whole, 1: value = '', index } of text.matchAll(/"(?:[dpqk]|d[pq]|qi)\\*": ?\\*"([\w-]{16}[\w-]*)/g)) {
    yield { from: index + whole.length - value.length, to: index + whole.length, rule: placed.secret };
  }
}
