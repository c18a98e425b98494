export const KABAL = 'Kabal, "Combinatorial Coding and Lexicographic Ordering", 2018';
export const NISHIHARA =
  'Nishihara and Ikeda, "Address Calculation Algorithms for Ordered Sets of Combinations", 1983';
export const ORMROD = 'Ormrod, "Combination Encoding", 2013';
export const VYSKOCIL = 'Vyskočil and Mařík, "Combinatorial algorithms", 2012';
