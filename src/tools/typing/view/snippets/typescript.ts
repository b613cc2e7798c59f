export const typescript = {
  'Merge intervals': `
type Slot = { from: number; to: number };

function busyTimes(slots: Slot[]): Slot[] {
  const busy: Slot[] = [];
  for (const slot of slots.toSorted((a, b) => a.from - b.from)) {
    const open = busy.at(-1);
    if (open && slot.from <= open.to) open.to = Math.max(open.to, slot.to);
    else busy.push({ ...slot });
  }
  return busy;
}`,
  'LRU cache': `
function remember<K, V>(cache: Map<K, V>, key: K, value: V, room = 64) {
  cache.delete(key);
  cache.set(key, value);
  for (const oldest of cache.keys()) {
    if (cache.size <= room) break;
    cache.delete(oldest);
  }
}`,
  'Trie insertion': `
interface Branch {
  next: Map<string, Branch>;
  endsWord?: boolean;
}

function addWord(branch: Branch, word: string): void {
  for (const letter of word) {
    const child: Branch = branch.next.get(letter) ?? { next: new Map() };
    branch.next.set(letter, child);
    branch = child;
  }
  branch.endsWord = true;
}`,
  'Topological sort': `
function buildOrder(needs: Map<string, string[]>): string[] {
  const built = new Set<string>();
  const build = (name: string, trail: string[]): void => {
    if (trail.includes(name)) throw new Error('Cycle at ' + name);
    if (built.has(name)) return;
    needs.get(name)?.forEach((need) => build(need, [...trail, name]));
    built.add(name);
  };
  for (const name of needs.keys()) build(name, []);
  return [...built];
}`,
  'Sliding window': `
function movingAverage(readings: number[], span: number): number[] {
  let total = 0;
  return readings.map((reading, index) => {
    total += reading - (readings[index - span] ?? 0);
    return total / Math.min(index + 1, span);
  });
}`,
};
