// What even pdf.js's legacy build takes for granted, and Node 20 or Safari lacks.
function supply(owner: object, name: PropertyKey, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

supply(Promise, 'withResolvers', () => {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
});

supply(ArrayBuffer.prototype, 'transferToFixedLength', function (this: ArrayBuffer, length = this.byteLength) {
  const copy = new Uint8Array(length);
  copy.set(new Uint8Array(this, 0, Math.min(length, this.byteLength)));
  return copy.buffer;
});

supply(ReadableStream.prototype, Symbol.asyncIterator, async function* (this: ReadableStream<unknown>) {
  const reader = this.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
});
