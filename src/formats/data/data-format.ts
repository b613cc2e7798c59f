import type { Bytes, Seekable } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import type { Format } from '~/engine/formats';
import type { Example } from '~/engine/operation';
import type { Options, Values } from '~/engine/options';
import type { Output } from '~/engine/values';
import type { Losses } from './losses';
import type { Data } from './model';
import type { Separator } from './nesting';
import type { Probe } from './probe';
import type { Records } from './batches';
import type { RichData } from './rich-data';
import type { TextWindow } from './text-window';
import type { TextWriter } from './text-writer';
import type { ValueBudget } from './value-budget';

/** A format's claim to a text, by its start. A text with a mistake is still claimed, and so gets that format's error. */
export interface Claim {
  /** From 0 to 1. The strongest claim decides how a text that is known to be data is read. */
  strength: number;
  /** From 0 to 1, for a paste that could be anything. It is 0 where prose or code would parse just as well. */
  confidence: number;
  /** The ids of formats that the text may as well be meant in. Each is offered if it reads the text as other data. */
  rivals?: string[];
  /** A warning, when the text may be another format with a mistake in it. */
  doubt?: string;
  /** Starts a warning that offers this format, when a stronger claim wins. */
  aside?: string;
}

export interface Reading extends Context {
  losses: Losses;
  budget: ValueBudget;
  /** The data goes straight to this format's own writer, so it may keep what only that understands. */
  isRewrite: boolean;
  /** For a format whose every value is text: applies `inferTypes`, and `nest` with names parted by the separator. */
  refine: (data: Data, separator?: Separator) => Data;
}

export interface RecordWriting extends Context {
  /** They are reported once the result has been read to its end. */
  losses: Losses;
}

export interface Writing {
  out: TextWriter;
  losses: Losses;
  /** The data with dates and infinities as text, for a format that has neither. */
  plain: () => Data;
}

/** What sets apart the operation between a format and JSON. Without an input of its own, the example takes a sample. */
export interface Shortcut {
  summary: string;
  keywords?: string[];
  example: Example;
}

/**
 * A row of the table of data formats. Every start-up loads the table, so a row imports its logic lazily.
 * A row without a reader is only written, and one without a writer is only read.
 */
export interface DataFormat<Id extends string = string, In extends Options = Options, Out extends Options = Options> {
  /** Public and permanent. */
  id: Id;
  label: string;
  /** Inside a sentence or a title, where that differs from the label. */
  noun?: string;
  /** Picks the highlighting, and a download's extension and media type. It is `bytes` for a binary format. */
  syntax: Format;
  /** A binary format's download takes the first. */
  extensions: readonly string[];
  /** For a binary format. */
  mediaType?: string;
  sample?: string;
  /** A binary format's sample. Without it, JSON's sample is written in the format. */
  sampleBytes?(): Promise<Bytes>;
  /** A lower limit than that of all data formats. */
  mostBytes?: number;
  /** Options of one name are one option, whichever formats have them. */
  reading: In;
  writing: Out;
  toJson?: Shortcut;
  fromJson?: Shortcut;
  /** The charset that a file's first bytes name. */
  charset?(head: Bytes): string | undefined;
  /** `isNamed` says that the file's extension is one of this format's. */
  claim?(probe: Probe, isNamed: boolean): Claim | undefined | Promise<Claim | undefined>;
  /** Replaces the claim's confidence once a paste has been read. */
  rate?(data: RichData): number;
  read?(text: string, options: Values<In>, reading: Reading): Promise<RichData>;
  /** A reader of text at any size. The window stands at the start, and holds at least `HEAD_UNITS` or all there is. */
  readText?(window: TextWindow, options: Values<In>, reading: Reading): Promise<Records>;
  /** Whether a file is in this binary format, by its first 64 kB. It is asked before any text format. */
  signature?(head: Bytes, isNamed: boolean): boolean | Promise<boolean>;
  /** Whether bytes that look like hex or Base64 are a value as they stand, in a format where that can be. */
  isAsciiValue?(bytes: Bytes): Promise<boolean>;
  /** A binary format's reader. It is called once more for a writer that needs two passes. */
  readBytes?(file: Seekable, options: Values<In>, reading: Reading): Promise<Records>;
  /** A writer of bytes, or of text that streams. */
  writeRecords?(records: Records, options: Values<Out>, writing: RecordWriting): Promise<Output>;
  /** Its writer reads the records twice, so each pass is half of the progress. */
  hasTwoPasses?: boolean;
  /** A writer of text that needs all of the data. */
  write?(data: RichData, options: Values<Out>, writing: Writing): Promise<void>;
}

export function defineDataFormat<const Id extends string, In extends Options, Out extends Options>(
  format: DataFormat<Id, In, Out>,
): DataFormat<Id, In, Out> {
  return format;
}

/** How much of a file a signature is shown. */
export const SIGNATURE_BYTES = 1 << 16;

/** How much of a text its format and its dialect are judged by. */
export const HEAD_UNITS = 200_000;

/** Small enough that no file of settings holds more values than a budget allows. */
export const MOST_SETTINGS_BYTES = 20_000_000;

/** JSON that the formats with no list at the top can hold. */
export const SETTINGS_SAMPLE = '{"name":"Corner shop","server":{"port":8080,"timeout":1.50}}';
