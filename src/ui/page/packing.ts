import { messageOf } from '~/engine/errors';
import { quote } from '~/engine/wording';
import type { Field } from './fields';
import type { Clearance, Params } from './page-context';

export type Fields = Record<string, Field<unknown>>;
export type Bag = Record<string, unknown>;

export function initialValues(fields: Fields): Bag {
  return Object.fromEntries(Object.entries(fields).map(([name, { initial }]) => [name, initial]));
}

export async function packValues(fields: Fields, values: Bag, clearance: Clearance): Promise<Bag> {
  const packed: Bag = {};
  for (const [name, field] of Object.entries(fields)) {
    const value = await field.pack(values[name], clearance);
    if (value !== undefined) packed[name] = value;
  }
  return packed;
}

/** The fields that could be read. Each one that could not is reported, and the others still open. */
export function unpackValues(fields: Fields, packed: Bag, report: (problem: string) => void): Bag {
  const values: Bag = {};
  for (const [name, field] of Object.entries(fields)) {
    try {
      if (packed[name] !== undefined) values[name] = field.unpack(packed[name]);
    } catch (error) {
      report(`Could not restore the ${name}. ${messageOf(error)}`);
    }
  }
  return values;
}

export function paramsOf(fields: Fields, values: Bag): Params {
  const entries = Object.entries(fields).flatMap(([name, field]) =>
    Object.entries(field.toParams?.(values[name], name) ?? {}),
  );
  return Object.fromEntries(entries);
}

/** The values with an address's parameters applied. A bad or unknown one is reported by name. */
export function applyParams(fields: Fields, values: Bag, params: Params, report: (problem: string) => void): Bag {
  const unread = new Map(Object.entries(params));
  const take = (name: string) => {
    const raw = unread.get(name);
    unread.delete(name);
    return raw;
  };

  const applied = { ...values };
  let hasFailed = false;
  for (const [name, field] of unread.size > 0 ? Object.entries(fields) : []) {
    try {
      if (field.fromParams) applied[name] = field.fromParams(values[name], name, { names: [...unread.keys()], take });
    } catch (error) {
      hasFailed = true;
      report(`The address was not followed in full. ${messageOf(error)}`);
    }
  }
  if (!hasFailed) for (const name of unread.keys()) report(`The address has an unknown option, ${quote(name)}.`);
  return applied;
}
