import { createSignal } from 'solid-js';
import { defineCollection } from './collection';

const settings = defineCollection<unknown>({ kind: 'setting', version: 1, parse: (value) => value });

/** The values that this tab has set, or has heard from storage. */
const [known, setKnown] = createSignal<ReadonlyMap<string, unknown>>(new Map());
const writing = new Map<string, number>();

const remember = (name: string, value: unknown) => setKnown((map) => new Map(map).set(name, value));

void settings.list().then((list) => {
  setKnown((map) => new Map([...list.map(({ id, value }): [string, unknown] => [id, value]), ...map]));
});
settings.subscribe((name) => {
  if (writing.get(name)) return;
  void settings.get(name).then((value) => writing.get(name) || remember(name, value));
});

/** A saved preference, as a signal. It reads `initial` until IndexedDB answers, and when `accepts` refuses the value. */
export function setting<T>(
  name: string,
  initial: T,
  accepts: (value: unknown) => value is T,
): [get: () => T, set: (value: T) => void] {
  const count = (step: number) => writing.set(name, (writing.get(name) ?? 0) + step);
  return [
    () => {
      const value = known().get(name);
      return accepts(value) ? value : initial;
    },
    (value) => {
      remember(name, value);
      count(1);
      void settings.put(name, value).finally(() => count(-1));
    },
  ];
}

export const isBoolean = (value: unknown) => typeof value === 'boolean';

export const isStringList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

export const isOneOf =
  <const T>(...allowed: T[]) =>
  (value: unknown): value is T =>
    allowed.some((candidate) => candidate === value);
