import { Losses } from '~/formats/data/losses';
import type { Data, DataObject } from '~/formats/data/model';
import { TextWriter } from '~/formats/data/text-writer';
import { writeYaml } from '~/formats/yaml/write';
import { splitAt } from './flags';
import { composeText, plainText } from './interpolation';
import type { Project } from './project';

/** Lists in which a word may come twice. The schema wants the items of the others to differ. */
const SEQUENCES = new Set(['command', 'entrypoint', 'test']);
/** Lists of `name=value`, in which the last value of a name counts. */
const ASSIGNMENTS = new Set(['environment', 'labels', 'annotations', 'sysctls']);

function withoutRepeats(items: Data[], key: string): Data[] {
  if (SEQUENCES.has(key)) return items;
  const identity = (item: Data) => (typeof item === 'string' && ASSIGNMENTS.has(key) ? splitAt(item, '=')[0] : item);
  return [...new Map(items.map((item) => [identity(item), item])).values()];
}

function finished(data: Data, key: string): Data {
  if (typeof data === 'string') return composeText(data);
  if (Array.isArray(data)) return withoutRepeats(data, key).map((item) => finished(item, ''));
  if (!(data instanceof Map)) return data;
  const isBare = (item: Data) => item instanceof Map && item.size === 0;
  if (key === 'networks' && [...data.values()].every(isBare)) return [...data.keys()];
  return new Map(Array.from(data, ([name, item]) => [plainText(name), finished(item, name)]));
}

export function writeCompose({ services, networks, volumes, warn }: Project): string {
  const file: DataObject = new Map();
  for (const [key, { entries }] of Object.entries({ services, networks, volumes }))
    if (entries.size > 0) file.set(key, finished(entries, ''));
  const out = new TextWriter(warn);
  writeYaml(file, out, new Losses(), { indent: 2 });
  return new TextDecoder().decode(out.finish());
}
