import type { DataObject } from '~/formats/data/model';
import type { Warn } from '~/formats/shell/scanner';
import { plainText } from './interpolation';

export interface Entry {
  /** Its name in the file. */
  key: string;
  body: DataObject;
}

/** The services, networks or volumes of a file, by the names that Docker knows them by. */
export class Section {
  readonly entries: DataObject = new Map();
  private readonly named = new Map<string, Entry>();
  private readonly repeats = new Map<string, number>();

  find(name: string): Entry | undefined {
    return this.named.get(name);
  }

  /** A new entry, under a free key that is like `hint`. */
  add(hint: string, name?: string): Entry {
    const stem = (
      plainText(hint)
        .replaceAll('${', '')
        .match(/[\w.]+(?:-+[\w.]+)*/g) ?? ['app']
    ).join('-');
    let key = stem;
    while (this.entries.has(key)) {
      const count = (this.repeats.get(stem) ?? 1) + 1;
      this.repeats.set(stem, count);
      key = `${stem}-${count}`;
    }
    const entry: Entry = { key, body: new Map() };
    this.entries.set(key, entry.body);
    if (name !== undefined) this.named.set(name, entry);
    return entry;
  }

  /** `name` keeps Compose from putting the project's name in front, which would make it another volume or network. */
  declare(name: string): Entry {
    const entry = this.find(name) ?? this.add(name, name);
    entry.body.set('name', name);
    return entry;
  }
}

export interface Project {
  services: Section;
  networks: Section;
  volumes: Section;
  warn: Warn;
}
