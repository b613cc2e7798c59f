import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionSource,
  moveCompletionSelection,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap, tooltips } from '@codemirror/view';
import { foldCase } from '../names';
import type { Table } from '../tables';
import { type Token, tokensOf } from '../tokens';

const KEYWORDS = `SELECT, DISTINCT, FROM, WHERE, GROUP BY, HAVING, ORDER BY, LIMIT, OFFSET, JOIN, LEFT JOIN, USING, UNION ALL,
  EXCEPT, INTERSECT, WITH, CASE, WHEN, THEN, ELSE, BETWEEN, LIKE, REGEXP, NULL, DESC, OVER, PARTITION BY, FILTER`;
const FUNCTIONS = `count, sum, avg, min, max, median, percentile, decimal_sum, decimal_add, decimal_sub, decimal_mul, round,
  abs, coalesce, nullif, cast, typeof, length, lower, upper, trim, substr, replace, instr, format, hex, group_concat, date,
  datetime, strftime, unixepoch, json_each, json_tree, json_extract, row_number, rank, lag, lead`;

const wordsOf = (list: string) => list.split(/,\s+/);
const GENERAL: Completion[] = [
  ...wordsOf(KEYWORDS).map((label) => ({ label, boost: -1 })),
  ...wordsOf(FUNCTIONS).map((label) => ({ label, apply: `${label}(`, detail: 'function', boost: -2 })),
];

const appearance = EditorView.theme({
  '.cm-tooltip.cm-tooltip-autocomplete': {
    background: 'var(--color-surface)',
    border: '1px solid var(--color-line-strong)',
    borderRadius: '6px',
    overflow: 'hidden',
    '& > ul': { font: '12px/22px var(--font-mono)' },
    '& > ul > li': { padding: '0 8px', lineHeight: 'inherit' },
    '& > ul > li[aria-selected]': { background: 'var(--color-hover)', color: 'var(--color-ink)' },
  },
  '.cm-completionMatchedText': { textDecoration: 'none', fontWeight: '600' },
  '.cm-completionDetail': { color: 'var(--color-muted)', fontStyle: 'normal' },
});

const isWord = (token: Token | undefined, word: string) => foldCase(token?.text ?? '') === foldCase(word);

const columnsOf = (tables: readonly Table[]): Completion[] =>
  tables.flatMap(({ columns }) => columns.map(({ name, sql, type }) => ({ label: name, apply: sql, detail: type })));

/** The tables that a name or its alias stands for. `data` and a subquery's alias could be any. */
function tablesNamed(alias: Token, tokens: Token[], tables: readonly Table[]): readonly Table[] {
  const isAliasAt = (at: number) => isWord(tokens[isWord(tokens[at], 'as') ? at + 1 : at], alias.text);
  const named = tables.filter(
    ({ name }) => isWord(alias, name) || tokens.some((token, at) => isWord(token, name) && isAliasAt(at + 1)),
  );
  return named.length > 0 ? named : tables;
}

function optionsAfter(before: Token[], tokens: Token[], tables: readonly Table[]): Completion[] {
  const [previous, qualifier] = before.toReversed();
  if (previous?.text === '.' && qualifier) return columnsOf(tablesNamed(qualifier, tokens, tables));
  const names = tables.map(({ name, sql }) => ({ label: name, apply: sql, detail: 'table' }));
  if (isWord(previous, 'from') || isWord(previous, 'join')) return names;
  if (isWord(previous, 'as')) return [];
  const used = tables.filter(({ name }) => tokens.some((token) => isWord(token, name)));
  return [...columnsOf(used.length > 0 ? used : tables), ...names, ...GENERAL];
}

/** The language package's own completion pastes names that need quotes as they are. */
function completeNames(tables: () => readonly Table[]): CompletionSource {
  return ({ state, pos, explicit }) => {
    const text = state.doc.toString();
    const before = tokensOf(text.slice(0, pos));
    const last = before.at(-1);
    const gap = text.slice(last?.end ?? 0, pos);
    if (gap.trim() !== '' && !/\s$/.test(gap)) return null;
    const typed = gap === '' && last?.isName ? before.pop() : undefined;
    if (/^\d/.test(typed?.text ?? '') || (!typed && !explicit && !(gap === '' && last?.text === '.'))) return null;

    const opener = before.at(-1)?.text === '"' ? before.pop() : undefined;
    if (typed && typed.end - typed.start !== typed.text.length) return null;
    const options = optionsAfter(before, tokensOf(text), tables());
    const replacingQuote = (option: Completion): Completion => ({
      ...option,
      apply: (view, _, __, to) => {
        const insert = typeof option.apply === 'string' ? option.apply : option.label;
        const from = opener?.start ?? to;
        view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });
      },
    });
    return { from: typed?.start ?? pos, options: opener ? options.map(replacingQuote) : options };
  };
}

/** Completion of names, and Ctrl+Enter. Enter takes a name only once the arrows have chosen one, so it still ends a line. */
export function queryEditing(tables: () => readonly Table[], onRun: () => void): Extension {
  const acceptFirst = (view: EditorView) =>
    acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));
  return [
    autocompletion({ override: [completeNames(tables)], icons: false, selectOnOpen: false, interactionDelay: 0 }),
    tooltips({ parent: document.body }),
    appearance,
    Prec.highest(
      keymap.of([
        { key: 'Tab', run: acceptFirst },
        { key: 'Mod-Enter', run: () => (onRun(), true) },
      ]),
    ),
  ];
}
