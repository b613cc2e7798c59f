import { type Accessor, createMemo, createSignal, onCleanup, untrack } from 'solid-js';
import { messageOf } from '~/engine/errors';
import { decodeShare, MOST_SHARED_BYTES } from '~/recipes/share-link';
import { coalesce } from '~/storage/coalesce';
import { drafts, MOST_DRAFT_BYTES } from '~/storage/drafts';
import { toastWithUndo } from '../feedback/toast';
import { giveWayToWork, isSizeableFile } from '../jobs/pause';
import type { Field } from './fields';
import { packInput } from './input';
import { currentParams, type Handoff, takeHandoff, toolHref } from './navigation';
import { applyParams, type Bag, type Fields, initialValues, packValues, paramsOf, unpackValues } from './packing';
import { usePage } from './page-context';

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

const MOST_FILE_DRAFT_WAIT_MS = 1000;

/** Each tool's last state while the app is open, with what a draft leaves out: large files and secrets. */
const inMemory = new Map<string, Bag>();
/** The tools whose draft another tab has written since this one did. */
const outdated = new Set<string>();
drafts.subscribe((toolId, isFromAnotherTab) => isFromAnotherTab && outdated.add(toolId));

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
  const remembered = share === undefined ? inMemory.get(tool.id) : undefined;

  const [problems, setProblems] = createSignal<string[]>([]);
  const report = (problem: string) => void setProblems((list) => [...new Set([...list, problem])]);
  const [scratch, setScratch] = createSignal<'link' | 'sensitive' | undefined>(
    share !== undefined ? 'link' : handoff?.sensitive && !tool.sensitive ? 'sensitive' : undefined,
  );
  const [isRestored, setRestored] = createSignal(false);
  const [bag, setBag] = createSignal(applyParams(fields, remembered ?? initialValues(fields), params, report));
  /** What the user changed before the draft arrived, which wins over it. */
  const early: Bag = {};
  /** The address that this page may rewrite. Any other means that the user is on the way elsewhere. */
  let ownAddress: string | undefined = location.hash;
  onCleanup(() => (ownAddress = undefined));

  /** Part of the draft could not be read, and the next write would be the end of it. */
  let isDraftDamaged = false;

  const holdsSecret = () => tool.sensitive === true || options.isSensitive?.(bag()) === true;
  /** The state that this page last got onto the disk. */
  let written: Bag | undefined;

  function packDraft(): Promise<Bag | undefined> {
    const draftClearance = { isDraft: true, input: !untrack(holdsSecret), secrets: false, mostBytes: MOST_DRAFT_BYTES };
    // A file that can no longer be read is reported by the work on it, and the last draft stays.
    return packValues(fields, untrack(bag), draftClearance).catch(() => undefined);
  }

  const writeDraft = coalesce(async () => {
    if (Object.values(untrack(bag)).some(isSizeableFile)) await giveWayToWork(MOST_FILE_DRAFT_WAIT_MS);
    const state = untrack(bag);
    const packed = await packDraft();
    if (!packed) return;
    if (isDraftDamaged) isDraftDamaged = !(await drafts.setAside(tool.id));
    if (await drafts.put(tool.id, packed)) written = state;
  });

  /** The last keystrokes may be waiting for an earlier write, and a closing tab would never get to them. */
  function flushDraft() {
    if (!written || written === untrack(bag) || outdated.has(tool.id)) return;
    void packDraft().then((packed) => packed && drafts.leaveBehind(tool.id, packed));
  }
  addEventListener('pagehide', flushDraft);
  onCleanup(() => removeEventListener('pagehide', flushDraft));

  function save() {
    if (untrack(scratch) || !untrack(isRestored)) return;
    inMemory.set(tool.id, untrack(bag));
    outdated.delete(tool.id);
    writeDraft();
    const href = toolHref(tool.id, paramsOf(fields, untrack(bag)));
    if (location.hash !== ownAddress || href === ownAddress) return;
    try {
      history.replaceState(history.state, '', href);
      ownAddress = location.hash;
    } catch {
      // Safari refuses more than a hundred changes in ten seconds, as a slider makes. The next one catches up.
    }
  }

  function set(changes: Bag) {
    if (!untrack(isRestored)) Object.assign(early, changes);
    setBag((current) => ({ ...current, ...changes }));
    save();
  }

  function reportDamage(problem: string) {
    isDraftDamaged = true;
    report(`${problem} It is kept, and a backup includes it.`);
  }

  async function readDraft(): Promise<Bag> {
    const kept = inMemory.get(tool.id);
    if (kept && !outdated.has(tool.id)) return kept;
    const stored = unpackValues(fields, (await drafts.get(tool.id)) ?? {}, reportDamage);
    const draft = { ...initialValues(fields), ...kept, ...stored };
    if (outdated.delete(tool.id) && kept) inMemory.set(tool.id, draft);
    return draft;
  }

  async function readSaved(): Promise<Bag> {
    try {
      if (share === undefined) return await readDraft();
      return { ...initialValues(fields), ...unpackValues(fields, await decodeShare(share), report) };
    } catch (error) {
      report(messageOf(error));
      return initialValues(fields);
    }
  }

  async function readHandoff({ input, fields: packed = {} }: Handoff): Promise<Bag> {
    if (input === undefined) return unpackValues(fields, packed, report);
    if (fields.input?.takesFiles) return { ...unpackValues(fields, packed, report), input };
    if (input instanceof Blob && input.size > MOST_SHARED_BYTES) report('This tool cannot take a file of that size.');
    else return unpackValues(fields, { ...packed, input: await packInput(input) }, report);
    return {};
  }

  async function restore() {
    const superseded = outdated.has(tool.id) ? remembered : undefined;
    const saved = await readSaved();
    const sent = handoff ? await readHandoff(handoff) : {};
    // A batch left from before would hide the input that was sent.
    if (Array.isArray(fields.files?.initial) && (handoff?.files ?? handoff?.input) !== undefined)
      sent.files = handoff?.files ?? fields.files.initial;
    const hinted = applyParams(fields, { ...saved, ...sent }, handoff?.hints ?? {}, () => undefined);
    setBag({ ...applyParams(fields, hinted, params, report), ...early });
    setRestored(true);

    const hasChanged = [sent, early, params].some((changes) => Object.keys(changes).length > 0);
    if (hasChanged) save();
    const replaces = (name: string) => saved[name] !== fields[name]?.initial && saved[name] !== sent[name];
    if (untrack(scratch)) return;
    if (Object.keys(sent).some(replaces)) toastWithUndo('Your draft here was replaced', () => set(saved));
    else if (superseded) toastWithUndo('Opened the newer draft from another tab', () => set(superseded));
  }

  async function keep() {
    const before = await readDraft();
    setScratch(undefined);
    save();
    toastWithUndo('This is now your draft', () => set(before));
  }
  void restore();

  register({
    pack: (clearance) => packValues(fields, bag(), clearance),
    params: () => paramsOf(fields, bag()),
    scratch,
    isSensitive: () => holdsSecret() || scratch() === 'sensitive',
    problems,
    keep: () => void keep(),
  });

  const values: Bag = {};
  for (const name of Object.keys(fields)) {
    const get = createMemo(() => bag()[name]);
    Object.defineProperty(values, name, { get, enumerable: true });
  }
  return { values, set, isRestored };
}
