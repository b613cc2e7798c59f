export const javascript = {
  'Binary search': `
function firstAtLeast(sorted, wanted) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}`,
  Shuffle: `
function shuffled(cards) {
  const deck = [...cards];
  for (let left = deck.length; left > 1; left--) {
    const pick = Math.floor(Math.random() * left);
    [deck[pick], deck[left - 1]] = [deck[left - 1], deck[pick]];
  }
  return deck;
}`,
  'Balanced brackets': `
function isBalanced(source) {
  const closers = { '(': ')', '[': ']', '{': '}' };
  const awaited = [];
  for (const sign of source) {
    if (sign in closers) awaited.push(closers[sign]);
    else if (')]}'.includes(sign) && awaited.pop() !== sign) return false;
  }
  return awaited.length === 0;
}`,
  'Run-length encoding': `
function countRuns(pixels) {
  const runs = [];
  for (const shade of pixels) {
    const latest = runs.at(-1);
    if (latest?.shade === shade) latest.length += 1;
    else runs.push({ shade, length: 1 });
  }
  return runs;
}`,
  Permutations: `
function* orderings(stops) {
  if (stops.length === 0) yield [];
  for (const [index, first] of stops.entries()) {
    for (const rest of orderings(stops.toSpliced(index, 1))) {
      yield [first, ...rest];
    }
  }
}`,
};
