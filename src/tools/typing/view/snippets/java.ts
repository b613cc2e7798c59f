export const java = {
  Knapsack: `
static int bestLoad(int[] weights, int[] worths, int capacity) {
    int[] best = new int[capacity + 1];
    for (int crate = 0; crate < weights.length; crate++) {
        for (int room = capacity; room >= weights[crate]; room--) {
            int packed = best[room - weights[crate]] + worths[crate];
            best[room] = Math.max(best[room], packed);
        }
    }
    return best[capacity];
}`,
  'Luhn checksum': `
static boolean passesLuhn(String digits) {
    int total = 0;
    for (int place = 0; place < digits.length(); place++) {
        int digit = digits.charAt(digits.length() - 1 - place) - '0';
        int weighted = digit * (1 + place % 2);
        total += weighted / 10 + weighted % 10;
    }
    return total % 10 == 0;
}`,
  'Tree height': `
record Folder(String name, List<Folder> children) {
    int depth() {
        return 1 + children.stream()
            .mapToInt(Folder::depth)
            .max()
            .orElse(0);
    }
}`,
  'Top k': `
static List<Long> slowest(Iterable<Long> timings, int wanted) {
    var kept = new PriorityQueue<Long>();
    for (long timing : timings) {
        kept.add(timing);
        if (kept.size() > wanted) kept.remove();
    }
    return kept.stream().sorted(Comparator.reverseOrder()).toList();
}`,
  'Tower of Hanoi': `
static void restack(int discs, char from, char to, List<String> moves) {
    if (discs == 0) return;
    char spare = (char) ('A' + 'B' + 'C' - from - to);
    restack(discs - 1, from, spare, moves);
    moves.add(from + " -> " + to);
    restack(discs - 1, spare, to, moves);
}`,
};
