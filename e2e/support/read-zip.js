/** The files of a ZIP whose entries are stored, by name, from its central directory (APPNOTE 4.3). */
export function readZip(zip) {
  const end = zip.length - 22;
  const files = new Map();
  for (let at = zip.readUInt32LE(end + 16); at < end;) {
    const [name, extra, comment] = [28, 30, 32].map((offset) => zip.readUInt16LE(at + offset));
    const header = zip.readUInt32LE(at + 42);
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    files.set(zip.toString('utf8', at + 46, at + 46 + name), zip.subarray(start, start + zip.readUInt32LE(at + 20)));
    at += 46 + name + extra + comment;
  }
  return files;
}
