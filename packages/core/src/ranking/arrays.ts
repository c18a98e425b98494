// The arrays that users get. Two habits of V8 would let one large item slow all the small ones.

/**
 * An array to fill. Once any code has made a long array by `new Array`, that call is no longer
 * compiled inline anywhere, and costs more than unranking a short item. Literals are immune.
 */
export function blankArray(length: number): number[] {
  // A literal of constants would be shared, and copied on its first write.
  const o = length;
  // prettier-ignore
  switch (length) {
    case 1: return [o];
    case 2: return [o, o];
    case 3: return [o, o, o];
    case 4: return [o, o, o, o];
    case 5: return [o, o, o, o, o];
    case 6: return [o, o, o, o, o, o];
    case 7: return [o, o, o, o, o, o, o];
    case 8: return [o, o, o, o, o, o, o, o];
    case 9: return [o, o, o, o, o, o, o, o, o];
    case 10: return [o, o, o, o, o, o, o, o, o, o];
    case 11: return [o, o, o, o, o, o, o, o, o, o, o];
    case 12: return [o, o, o, o, o, o, o, o, o, o, o, o];
    case 13: return [o, o, o, o, o, o, o, o, o, o, o, o, o];
    case 14: return [o, o, o, o, o, o, o, o, o, o, o, o, o, o];
    case 15: return [o, o, o, o, o, o, o, o, o, o, o, o, o, o, o];
    case 16: return [o, o, o, o, o, o, o, o, o, o, o, o, o, o, o, o];
    default: return new Array<number>(length);
  }
}

/**
 * A plain copy. Once an array has come to hold a number above 31 bits, all that are made at the same
 * line are arrays of floats, which are slower to use. So such items are made elsewhere.
 */
export function toArray(buffer: Uint32Array): number[] {
  const out = blankArray(buffer.length | 0);
  for (let i = 0; i < out.length; i++) {
    const element = buffer[i] | 0;
    if (element < 0) return Array.from(buffer);
    out[i] = element;
  }
  return out;
}
