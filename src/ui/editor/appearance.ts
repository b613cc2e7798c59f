import { EditorView } from '@codemirror/view';

const tint = (color: string, percent: number) => `color-mix(in srgb, var(--color-${color}) ${percent}%, transparent)`;

const field = {
  background: 'var(--color-surface)',
  border: '1px solid var(--color-line-strong)',
  borderRadius: '5px',
  fontSize: '12px',
};

/** CodeMirror in the theme's variables, so that one definition serves dark and light. */
export const appearance = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'inherit', fontVariantLigatures: 'none' },
  '.cm-content': { padding: '8px 0', caretColor: 'var(--color-ink)' },
  '.cm-line': { padding: '0 12px' },
  '.cm-gutters': { background: 'var(--color-surface)', color: 'var(--color-faint)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '36px', padding: '0 0 0 10px', fontSize: '11px' },
  '.cm-placeholder': { color: 'var(--color-faint)' },
  '.cm-specialChar': {
    margin: '0 1px 0 2px',
    padding: '1px 2px',
    borderRadius: '3px',
    background: 'var(--color-raised)',
    color: 'var(--color-faint)',
    fontSize: '9px',
  },
  '&.cm-focused .cm-matchingBracket': { background: tint('accent', 25) },
  '.cm-searchMatch': { background: tint('yellow', 22) },
  '.cm-searchMatch-selected': { background: tint('orange', 45) },
  '.cm-errorLine': { background: tint('danger', 9) },
  '.cm-errorMark': { background: tint('danger', 22), textDecoration: 'underline wavy var(--color-danger)' },
  '.cm-panels': { background: 'var(--color-raised)', color: 'var(--color-ink)', fontFamily: 'var(--font-sans)' },
  '.cm-panels-top': { borderBottom: '1px solid var(--color-line)' },
  '.cm-textfield': field,
  '.cm-button': field,
  '.cm-search label': { display: 'inline-flex', alignItems: 'center' },
});
