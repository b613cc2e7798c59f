import { bson } from '../bson/declaration';
import { cbor } from '../cbor/declaration';
import { csv } from '../csv/declaration';
import { env } from '../env/declaration';
import { ini } from '../ini/declaration';
import { json } from '../json/declaration';
import { jsonl } from '../jsonl/declaration';
import { markdown } from '../markdown/declaration';
import { msgpack } from '../msgpack/declaration';
import { parquet } from '../parquet/declaration';
import { properties } from '../properties/declaration';
import { query } from '../query/declaration';
import { sql } from '../sql/declaration';
import { toml } from '../toml/declaration';
import { xlsx } from '../xlsx/declaration';
import { xml } from '../xml/declaration';
import { yaml } from '../yaml/declaration';
import type { DataFormat } from './data-format';

/** In the order that menus list them. A new format is a folder and an entry here. */
const TABLE = [
  json,
  yaml,
  toml,
  xml,
  csv,
  jsonl,
  xlsx,
  parquet,
  markdown,
  sql,
  msgpack,
  cbor,
  bson,
  ini,
  env,
  properties,
  query,
] as const;

export type TableRow = (typeof TABLE)[number];
export type DataFormatId = TableRow['id'];

export const dataFormats: readonly DataFormat<DataFormatId>[] = TABLE;

export const textFormats = dataFormats.filter((format) => format.read ?? format.readText);
export const readFormats = dataFormats.filter((format) => format.read ?? format.readText ?? format.readBytes);
export const writtenFormats = dataFormats.filter((format) => format.write ?? format.writeRecords);

export function dataFormat(id: DataFormatId): DataFormat<DataFormatId> {
  const format = dataFormats.find((candidate) => candidate.id === id);
  if (!format) throw new TypeError(`There is no data format ${id}.`);
  return format;
}
