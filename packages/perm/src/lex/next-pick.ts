/** The next pick from `n <= 32` elements in lex order, with the unused ones as a bit mask. */
export function nextPick(item: Uint32Array, n: number): boolean {
  let unused = -1 >>> (32 - n);
  for (let i = 0; i < item.length; i++) unused ^= 1 << item[i];
  for (let i = item.length - 1; i >= 0; i--) {
    let choices = unused & (-2 << item[i]);
    unused |= 1 << item[i];
    if (choices === 0) continue;
    for (; i < item.length; i++, choices = unused) {
      item[i] = 31 - Math.clz32(choices & -choices);
      unused ^= 1 << item[i];
    }
    return true;
  }
  return false;
}
