/** A number as it was spelled, in JSON's syntax, so that no digit is lost to a double. */
export class DataNumber {
  constructor(readonly spelling: string) {}
}

/** A `Map` keeps integer-like keys in their place and gives `__proto__` no meaning. */
export type DataObject = Map<string, Data>;

/** The lossless data model that readers, writers, the tree and the queries share. */
export type Data = null | boolean | string | DataNumber | Data[] | DataObject;
