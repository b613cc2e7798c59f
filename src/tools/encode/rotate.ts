/** Shifts the characters from `first` to `last` round their range. */
export function rotate(text: string, first: string, last: string, amount: number): string {
  const base = first.charCodeAt(0);
  const size = last.charCodeAt(0) - base + 1;
  const shift = (amount % size) + size;
  return text.replace(new RegExp(`[${first}-${last}]{1,4096}`, 'g'), (run) =>
    String.fromCharCode(...Array.from(run, (character) => base + ((character.charCodeAt(0) - base + shift) % size))),
  );
}

export function rotateLetters(
  text: string,
  { amount, lowerCase, upperCase, digits }: { amount: number; lowerCase: boolean; upperCase: boolean; digits: boolean },
): string {
  let rotated = lowerCase ? rotate(text, 'a', 'z', amount) : text;
  if (upperCase) rotated = rotate(rotated, 'A', 'Z', amount);
  return digits ? rotate(rotated, '0', '9', amount) : rotated;
}
