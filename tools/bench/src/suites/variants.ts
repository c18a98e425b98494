// Every variant beside its default, from the packages' own lists.
import { variants } from "@enumerant/conformance";
import type { CodeVariant, RankingVariant } from "@enumerant/core";
import { variantName } from "@enumerant/core/kit";
import { race, type Benchmark, type Contest } from "../benchmark.js";
import { randomBytes, randomRanks } from "../inputs.js";
import { scaleOf } from "../scales.js";

const N = 24;
const RANKS = 50;
const BYTES = 2000;

function rankings(standard: RankingVariant, variant: RankingVariant): Benchmark {
  const scaled = scaleOf(variant.family).at(N);
  const parameters = variant.supports(scaled) ? scaled : variant.example;
  const size = parameters === scaled ? `n = ${N}` : "its example";
  const work = `${variant.only ?? "unrank and rank"}, ${variant.family}/${variant.order}, ${size}`;
  return race(work, variant.id, undefined, (): Contest => {
    const tuned = standard.create(parameters);
    const ranks = randomRanks(tuned, RANKS);
    const items = ranks.map((rank) => tuned.unrank(rank));
    const [ours, peer] = [tuned, variant.create(parameters)].map((ranking) => () => [
      variant.only !== "rank" && ranks.map((rank) => ranking.unrank(rank)),
      variant.only !== "unrank" && items.map((item) => ranking.rank(item)),
    ]);
    return { ours, peer, operations: RANKS };
  });
}

function codes(standard: CodeVariant, variant: CodeVariant): Benchmark {
  return race(`encode and decode, ${variant.code}, its example`, variant.id, undefined, () => {
    const data = randomBytes(BYTES);
    const [ours, peer] = [standard, variant].map((each) => {
      const code = each.create(variant.example);
      return () => {
        const channel = code.encode(data);
        return [channel, code.decode(channel)];
      };
    });
    return { ours, peer, bytes: BYTES };
  });
}

export const benchmarks = variants.flatMap((variant): Benchmark[] => {
  const name = variantName({ ...variant, id: "default" });
  const standard = variants.find((each) => each !== variant && variantName(each) === name);
  if (standard?.kind === "code" && variant.kind === "code") return [codes(standard, variant)];
  return standard?.kind === "ranking" && variant.kind === "ranking"
    ? [rankings(standard, variant)]
    : [];
});
