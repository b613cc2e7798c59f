/** Attributes for every text field. Spell checkers and autofill may send its text to a server, or store it. */
export const verbatim = { spellcheck: false, autocomplete: 'off', autocapitalize: 'off', autocorrect: 'off' } as const;
