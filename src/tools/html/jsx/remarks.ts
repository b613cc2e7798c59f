import type { Context } from '~/engine/context';
import { quote } from '~/engine/wording';

const MOST_NAMED = 6;

const MESSAGES = {
  namespaced: 'Dropped, since React has no XML namespaces',
  reserved: 'Dropped, since React keeps these names for itself',
  unnamed: 'These tags are dropped, since JSX cannot name them; their content stays',
  ignored: 'React will not render these attributes as they are written',
  handler: 'Handlers became functions. Check that what they call is in scope',
  brokenHandler: 'Dropped handlers that are not valid JavaScript',
  scriptUrl: 'React blocks javascript: addresses in',
  important: 'React’s styles cannot be !important, so that is dropped from',
  fallback: 'A style object holds one value for a property, so earlier ones are dropped from',
  badStyle: 'Dropped styles that are not valid CSS',
  script: 'React does not run an inline script that it renders in the browser. Move its code to an effect',
  selfClosed: 'HTML ignores the slash in these tags, so they hold what follows them, as in a browser',
  doctype: 'JSX has no doctype, so it is dropped',
};

/** Gathers what React would not take as it stands, to tell each kind once. */
export class Remarks {
  readonly #names = new Map<keyof typeof MESSAGES, Set<string>>();

  add(kind: keyof typeof MESSAGES, name?: string): void {
    const names = this.#names.get(kind) ?? new Set();
    this.#names.set(kind, name === undefined ? names : names.add(name));
  }

  report(warn: Context['warn']): void {
    for (const [kind, names] of this.#names) {
      const named = [...names].slice(0, MOST_NAMED).map((name) => quote(name));
      const more = names.size > MOST_NAMED ? ' and more' : '';
      warn(`${MESSAGES[kind]}${named.length > 0 ? `: ${named.join(', ')}${more}` : ''}.`);
    }
  }
}
