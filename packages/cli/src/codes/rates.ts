export function formatRate(rate: number): string {
  return rate.toPrecision(4);
}

export function formatShare(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
