import {
  ArrayType,
  ClassType,
  funPrefixNamer,
  type Namer,
  nullableFromUnion,
  type RenderContext,
  type Type,
  UnionType,
} from 'quicktype-core';

/** More than one type, not counting null. */
export const isMixed = (type: Type) => type instanceof UnionType && nullableFromUnion(type) === null;

export const typesOf = ({ typeGraph }: RenderContext) => [...typeGraph.allTypesUnordered()];

/** The class that takes the user's name: the sample's own, or that of the records which it lists. */
export function recordOf(top: Type): Type | undefined {
  const record = top instanceof ArrayType ? top.items : top;
  return record instanceof ClassType ? record : undefined;
}

/** Names as `namer` does, with a prefix wherever `place` matches. */
export function prefixing(namer: Namer, place: RegExp, prefix: string): Namer {
  return funPrefixNamer(namer.name, (key) => namer.nameStyle(key).replace(place, prefix));
}
