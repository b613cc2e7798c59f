import { type Accessor, createMemo, createSignal, onCleanup, untrack } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { isPrivateMode } from '~/storage/database';
import { memoryOnlyTools } from '~/storage/memory-only';
import { holdSpilled, spillForPage } from '~/workers/spilled-files';
import { toastWithUndo } from '../feedback/toast';
import { createAddress } from './create-address';
import { createDraft } from './create-draft';
import type { Field } from './fields';
import { currentParams, takeHandoff } from './navigation';
import { applyParams, type Bag, type Fields, initialValues, packValues, paramsOf } from './packing';
import { type Handoff, usePage } from './page-context';
import { readHandoff } from './read-handoff';
import { readLink } from './read-link';

type ValuesOf<F> = { [Name in keyof F]: F[Name] extends Field<infer T> ? T : never };

export interface PageState<Values> {
  /** Each property is reactive on its own. */
  values: Readonly<Values>;
  set: (changes: Partial<Values>) => void;
  /** False until the draft or the link has been read. */
  isRestored: Accessor<boolean>;
}

interface StateOptions<Values> {
  /** For a tool whose input is a secret only at times. */
  isSensitive?(this: void, values: Values): boolean;
}

/**
 * A tool page's state. It comes back after a reload, follows and updates the address, fills the share link, and
 * takes what other tools send. A page calls this once.
 */
export function createPageState<F extends Fields>(
  fields: F,
  options?: StateOptions<ValuesOf<F>>,
): PageState<ValuesOf<F>>;
export function createPageState(fields: Fields, options: StateOptions<Bag> = {}): PageState<Bag> {
  const { tool, register } = usePage();
  const { share, ...addressParams } = currentParams();
  const handoff = takeHandoff(tool.id);
  const params = { ...addressParams, ...handoff?.params };

  const [problems, setProblems] = createSignal<string[]>([]);
  const report = (problem: string) => void setProblems((list) => [...new Set([...list, problem])]);
  const [scratch, setScratch] = createSignal<'link' | 'sensitive' | undefined>(
    share !== undefined ? 'link' : handoff?.sensitive && !tool.sensitive ? 'sensitive' : undefined,
  );
  const [isRestored, setRestored] = createSignal(false);
  const holdsSecret = (): boolean => tool.sensitive === true || options.isSensitive?.(bag()) === true;
  const draft = createDraft(tool.id, fields, {
    values: (): Bag => untrack(bag),
    holdsSecret: () => untrack(holdsSecret),
    report,
  });
  const showInAddress = createAddress(tool.id);

  const remembered = share === undefined ? draft.remembered : undefined;
  const [bag, setBag] = createSignal(applyParams(fields, remembered ?? initialValues(fields), params, report));
  /** What the user changed before the draft arrived, which wins over it. */
  const early: Bag = {};

  // What is only here goes with the page, unless it has become the draft.
  const wasMemoryOnly = memoryOnlyTools.has(tool.id);
  if (untrack(scratch) === 'sensitive') memoryOnlyTools.add(tool.id);
  onCleanup(() => untrack(scratch) && !wasMemoryOnly && memoryOnlyTools.delete(tool.id));

  const mayStore = () => !(isPrivateMode() || holdsSecret() || scratch() === 'sensitive' || draft.isWithholding());
  onCleanup(spillForPage(() => untrack(mayStore)));

  function save() {
    if (untrack(scratch) || !untrack(isRestored)) return;
    draft.save();
    showInAddress(paramsOf(fields, untrack(bag)));
  }

  function set(changes: Bag) {
    if (!untrack(isRestored)) Object.assign(early, changes);
    for (const value of Object.values(changes)) holdSpilled(value);
    setBag((current) => ({ ...current, ...changes }));
    if (untrack(scratch)) memoryOnlyTools.add(tool.id);
    save();
  }

  function readSaved(): Promise<Bag> {
    if (share !== undefined) return readLink(fields, share, report);
    return draft.read().catch((error) => {
      report(messageOf(error));
      return initialValues(fields);
    });
  }

  async function restore() {
    const { superseded } = draft;
    const saved = await readSaved();
    const sent = handoff ? await readHandoff(fields, handoff, report) : {};
    for (const value of Object.values(sent)) holdSpilled(value, true);
    const hinted = applyParams(fields, { ...saved, ...sent }, handoff?.hints ?? {}, () => undefined);
    setBag({ ...applyParams(fields, hinted, params, report), ...early });
    setRestored(true);

    const hasChanged = [sent, early, params, handoff?.hints ?? {}].some((changes) => Object.keys(changes).length > 0);
    if (hasChanged) save();
    const replaces = (name: string) => saved[name] !== fields[name]?.initial && saved[name] !== sent[name];
    if (untrack(scratch)) return;
    if (Object.keys(sent).some(replaces)) toastWithUndo('Your draft here was replaced', () => set(saved));
    else if (superseded) toastWithUndo('Opened the newer draft from another tab', () => set(superseded));
  }

  async function keep() {
    const before = await draft.read();
    setScratch(undefined);
    save();
    toastWithUndo('This is now your draft', () => set(before));
  }

  async function takeOtherTabs() {
    const before = untrack(bag);
    setBag(await draft.read());
    draft.settle();
    toastWithUndo('Opened the newer draft from another tab', () => set(before));
  }

  async function receive(sent: Handoff) {
    const changes = await readHandoff(fields, sent, report);
    const before = untrack(bag);
    set(applyParams(fields, { ...before, ...changes }, sent.hints ?? {}, () => undefined));
    if (untrack(bag).input !== before.input) toastWithUndo('Input changed', () => set(before));
  }
  void restore();

  register({
    pack: (clearance) => packValues(fields, bag(), clearance),
    params: () => paramsOf(fields, bag()),
    input() {
      const { input } = bag();
      return typeof input === 'string' || input instanceof Blob ? input : undefined;
    },
    receive,
    scratch,
    isSensitive: () => holdsSecret() || scratch() === 'sensitive',
    problems,
    keep: () => void keep(),
    isWithholding: () => !scratch() && draft.isWithholding(),
    saveAnyway: () => void draft.saveAnyway(),
    isOvertaken: () => !scratch() && draft.isOvertaken(),
    takeOtherTabs: () => void takeOtherTabs(),
  });

  const values: Bag = {};
  for (const name of Object.keys(fields)) {
    const get = createMemo(() => bag()[name]);
    Object.defineProperty(values, name, { get, enumerable: true });
  }
  return { values, set, isRestored };
}
