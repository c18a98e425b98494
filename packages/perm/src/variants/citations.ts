export const BONET =
  'Bonet, "Efficient Algorithms to Rank and Unrank Permutations in Lexicographic Order"';
export const HU = 'Hu, "Position Method: A Linear-Time Generation Algorithm for Permutations"';
