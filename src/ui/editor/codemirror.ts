import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { search, searchKeymap } from '@codemirror/search';
import { Annotation, Compartment, EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Format } from '~/engine/formats';
import { appearance } from './appearance';
import { documentOf, prepareDocument } from './documents';
import { loadLanguage } from './languages';

/** A styled range of the text, in UTF-16 offsets. */
export interface Mark {
  from: number;
  to: number;
  class: string;
  title?: string;
}

export interface Settings {
  label: string;
  placeholder: string;
  readOnly: boolean;
  wrap: boolean;
  lineNumbers: boolean;
}

const external = Annotation.define<true>();
const setDecorations = StateEffect.define<DecorationSet>();

const decorations = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (set, { changes, effects }) => effects.find((effect) => effect.is(setDecorations))?.value ?? set.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Unicode's control pictures are missing from most fonts, so an invisible character is shown by name or by number. */
function drawInvisible(code: number, description: string | null): HTMLElement {
  const textContent = code === 0x0d ? 'CR' : code.toString(16).toUpperCase().padStart(2, '0');
  const title = description ?? `U+${textContent.padStart(4, '0')}`;
  return Object.assign(document.createElement('span'), { className: 'cm-specialChar', textContent, title });
}

function configure(settings: Settings): Extension {
  return [
    EditorView.contentAttributes.of({ 'aria-label': settings.label, tabindex: '0' }),
    EditorState.readOnly.of(settings.readOnly),
    settings.readOnly ? EditorView.contentAttributes.of({ inputmode: 'none' }) : history(),
    settings.placeholder ? placeholder(settings.placeholder) : [],
    settings.wrap ? EditorView.lineWrapping : [],
    settings.lineNumbers ? lineNumbers() : [],
  ];
}

/** CodeMirror behind a small imperative face, in a chunk of its own. */
export class CodeMirror {
  static prepare = prepareDocument;

  readonly #view: EditorView;
  readonly #settings = new Compartment();
  readonly #language = new Compartment();
  readonly #added = new Compartment();
  #text: string;
  #format: Format | undefined;

  constructor(parent: HTMLElement, text: string, onChange: (text: string) => void) {
    this.#text = text;
    const extensions = [
      // With only LF as the separator, a CR stays a character of its line instead of being rewritten.
      EditorState.lineSeparator.of('\n'),
      this.#settings.of([]),
      this.#language.of([]),
      this.#added.of([]),
      appearance,
      decorations,
      highlightSpecialChars({ render: drawInvisible }),
      syntaxHighlighting(classHighlighter),
      search({ top: true }),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.some((transaction) => transaction.annotation(external))) return;
        onChange((this.#text = state.doc.toString()));
      }),
    ];
    this.#view = new EditorView({ parent, state: EditorState.create({ doc: documentOf(text), extensions }) });
  }

  setText(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    const changes = { from: 0, to: this.#view.state.doc.length, insert: documentOf(text) };
    this.#view.dispatch({ changes, selection: { anchor: 0 }, annotations: external.of(true) });
  }

  configure(settings: Settings): void {
    this.#view.dispatch({ effects: this.#settings.reconfigure(configure(settings)) });
  }

  extend(extension: Extension): void {
    this.#view.dispatch({ effects: this.#added.reconfigure(extension) });
  }

  async setFormat(format: Format | undefined): Promise<void> {
    this.#format = format;
    const language = format && (await loadLanguage(format));
    if (this.#format !== format) return;
    this.#view.dispatch({ effects: this.#language.reconfigure(language ? [language, bracketMatching()] : []) });
  }

  /** Marks that reach past the text are dropped: they belong to a text that has since changed. */
  decorate(marks: readonly Mark[], errorOffset: number | undefined): void {
    const { doc } = this.#view.state;
    const ranges = marks
      .filter(({ from, to }) => from < to && to <= doc.length)
      .map(({ from, to, title, class: name }) =>
        Decoration.mark({ class: name, attributes: title ? { title } : undefined }).range(from, to),
      );
    if (errorOffset !== undefined && errorOffset <= doc.length) {
      const line = doc.lineAt(errorOffset);
      const from = Math.max(line.from, Math.min(errorOffset, line.to - 1));
      const length = /^(\w+|.)/su.exec(doc.sliceString(from, Math.min(line.to, from + 40)))?.[0].length ?? 0;
      ranges.push(Decoration.line({ class: 'cm-errorLine' }).range(line.from));
      if (length > 0) ranges.push(Decoration.mark({ class: 'cm-errorMark' }).range(from, from + length));
    }
    this.#view.dispatch({ effects: setDecorations.of(Decoration.set(ranges, true)) });
  }

  get selection(): { from: number; to: number } {
    return this.#view.state.selection.main;
  }

  pasteOverAll(text: string): void {
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: text },
      selection: { anchor: text.length },
      userEvent: 'input.paste',
      scrollIntoView: true,
    });
  }

  select(from: number, to: number, takeFocus: boolean): void {
    const clamp = (offset: number) => Math.min(offset, this.#view.state.doc.length);
    this.#view.dispatch({
      selection: { anchor: clamp(from), head: clamp(to) },
      effects: EditorView.scrollIntoView(clamp(from), { y: 'center' }),
    });
    if (takeFocus) this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}
