/** The package ships no types. Both functions throw a `RangeError` on bad input. */
declare module 'punycode.js' {
  const punycode: { encode(label: string): string; decode(label: string): string };
  export default punycode;
}
