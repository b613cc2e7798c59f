declare module 'unicode-property-value-aliases-ecmascript' {
  /** By property, each alias of a value with the value's full name. */
  const aliases: ReadonlyMap<string, ReadonlyMap<string, string>>;
  export default aliases;
}
