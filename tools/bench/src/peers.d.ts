// These peers ship no types.

declare module "permutation-rank" {
  const permutationRank: {
    rank(permutation: ArrayLike<number>): number;
    unrank(n: number, rank: number, out?: number[]): number[];
  };
  export default permutationRank;
}

declare module "generatorics" {
  /** The generators yield one reused array; those under `clone` yield copies. */
  interface Generators {
    permutation(values: number[], size?: number): Iterable<number[]>;
    combination(values: number[], size: number): Iterable<number[]>;
  }
  const generatorics: Generators & { clone: Generators };
  export default generatorics;
}
