/** The next arrangement of the same elements, repeats allowed, in lex order. */
export function nextArrangement(item: Uint32Array): boolean {
  const last = (item.length - 1) | 0;
  if (last < 1) return false;
  // Five steps in six of a permutation stay within the last three places, and need no loop.
  const c = item[last];
  const b = item[last - 1];
  if (b < c) {
    item[last - 1] = c;
    item[last] = b;
    return true;
  }
  if (last < 2) return false;
  const a = item[last - 2];
  if (a >= b) return carry(item, last);
  item[last - 2] = a < c ? c : b;
  item[last - 1] = a < c ? a : c;
  item[last] = a < c ? b : a;
  return true;
}

function carry(item: Uint32Array, last: number): boolean {
  let pivot = last - 3;
  while (pivot >= 0 && item[pivot] >= item[pivot + 1]) pivot--;
  if (pivot < 0) return false;
  const old = item[pivot];
  let larger = last;
  while (item[larger] <= old) larger--;
  item[pivot] = item[larger];
  item[larger] = old;
  for (let i = pivot + 1, j = last; i < j; i++, j--) {
    const element = item[i];
    item[i] = item[j];
    item[j] = element;
  }
  return true;
}
