import type { ColumnMetaData } from 'hyparquet';
import type { Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatCount, quote } from '~/engine/wording';
import type { RichData } from '../data/rich-data';
import { decodeDictionary, decodePage, type Page } from './decode-page';
import { asDamage, damaged, isCount } from './faults';
import { PageReader } from './pages';
import type { Field } from './schema';
import type { Convert } from './values';

const MOST_WAITING_ENTRIES = 100_000_000;
const NO_PAGE: Page = { repetitions: new Uint8Array(), definitions: new Uint8Array(), values: [], isIndexed: false };

/** A cursor over one column's entries in a row group. It holds only the pages that the next rows need. */
export class Column {
  private readonly name: string;
  private readonly pages: PageReader;
  private readonly waiting: Page[] = [];
  private page = NO_PAGE;
  private entry = 0;
  private value = 0;
  private unreadEntries: number;
  /** How many of the rows that have not been asked for start in the pages held. */
  private rowsAhead = 0;
  private dictionary: ArrayLike<unknown> = [];
  /** The dictionary's entries that were converted already. */
  private converted: (RichData | undefined)[] = [];

  constructor(
    file: Seekable,
    private readonly chunk: ColumnMetaData,
    private readonly field: Field,
    private readonly convert: Convert,
  ) {
    this.name = field.path.join('.');
    this.pages = new PageReader(file, chunk, this.name);
    this.unreadEntries = Number(chunk.num_values);
    if (chunk.type !== field.element.type || !isCount(this.unreadEntries, Infinity)) throw this.misfit();
  }

  /** Reads pages until so many more rows are whole. A row with lists may go on in the next page. */
  async load(rows: number): Promise<void> {
    const needed = rows + Number(this.field.repetition > 0);
    const before = this.unreadEntries;
    while (this.rowsAhead < needed && this.unreadEntries > 0) {
      if (before - this.unreadEntries > MOST_WAITING_ENTRIES) {
        throw new OperationError(
          `Rows of the Parquet file hold more than ${formatCount(MOST_WAITING_ENTRIES)} values.`,
        );
      }
      await this.loadPage();
    }
    if ((this.rowsAhead -= rows) < 0 || this.unreadEntries < 0) throw this.misfit();
    this.turnPage();
  }

  /** Checks that the rows took every entry. */
  finish(): void {
    if (this.unreadEntries !== 0 || this.definition >= 0) throw this.misfit();
  }

  /** The next entry's levels, or -1 at the end. */
  get definition(): number {
    return this.page.definitions[this.entry] ?? -1;
  }

  get repetition(): number {
    return this.page.repetitions[this.entry] ?? -1;
  }

  /** Passes an entry that has no value. */
  skip(): void {
    if (this.definition === this.field.definition || this.definition < 0) throw this.misfit();
    this.entry++;
    this.turnPage();
  }

  take(): RichData {
    const { isIndexed } = this.page;
    const stored = this.takeStored();
    if (!isIndexed || typeof stored !== 'number') return this.convert(stored);
    return (this.converted[stored] ??= this.convert(this.lookUp(stored)));
  }

  takeBytes(): Uint8Array {
    const { isIndexed } = this.page;
    const stored = this.takeStored();
    const bytes = isIndexed ? this.lookUp(Number(stored)) : stored;
    if (bytes instanceof Uint8Array) return bytes;
    throw this.misfit();
  }

  misfit(): OperationError {
    return damaged(`the column ${quote(this.name)} does not fit the schema or the number of rows`);
  }

  private takeStored(): unknown {
    if (this.definition !== this.field.definition) throw this.misfit();
    const stored = this.page.values[this.value++];
    this.entry++;
    this.turnPage();
    return stored;
  }

  private lookUp(index: number): unknown {
    if (index < this.dictionary.length) return this.dictionary[index];
    throw damaged(`the column ${quote(this.name)} points outside its dictionary`);
  }

  private turnPage(): void {
    if (this.entry < this.page.definitions.length) return;
    this.page = this.waiting.shift() ?? NO_PAGE;
    this.entry = 0;
    this.value = 0;
  }

  private async loadPage(): Promise<void> {
    const stored = await this.pages.next();
    if (stored.header.type === 'INDEX_PAGE') return;
    try {
      if (stored.header.type === 'DICTIONARY_PAGE') {
        if (this.dictionary.length > 0) throw this.misfit();
        this.dictionary = await decodeDictionary(stored, this.chunk.codec, this.field);
        this.converted = new Array<undefined>(this.dictionary.length);
        return;
      }
      const page = await decodePage(stored, this.chunk.codec, this.field);
      if (page.definitions.length > 0) this.waiting.push(page);
      this.unreadEntries -= page.definitions.length;
      if (this.field.repetition === 0) this.rowsAhead += page.repetitions.length;
      else for (const level of page.repetitions) if (level === 0) this.rowsAhead++;
    } catch (error) {
      throw asDamage(error, `a page of the column ${quote(this.name)} cannot be decoded`);
    }
  }
}
