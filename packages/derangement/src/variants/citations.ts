export const MIKAWA_CYCLE =
  'Mikawa and Tanaka, "Linear time ranking and unranking of derangements", 2013';
export const MIKAWA_SWAP = 'Mikawa and Tanaka, "Fast Ranking and Unranking of Derangements"';
