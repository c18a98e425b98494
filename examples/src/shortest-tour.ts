import { Tinypool } from "tinypool";
import type { Shard, Tour } from "./tour-worker.js";

/** More shards than workers keep every core busy to the end. */
const SHARDS = 32;

/** Solves a small travelling-salesman case by trying every tour, on all cores. */
export async function shortestTour(distances: Shard["distances"]): Promise<Tour> {
  const pool = new Tinypool({ filename: new URL("../dist/tour-worker.js", import.meta.url).href });
  try {
    const searches = Array.from({ length: SHARDS }, (_, index): Promise<Tour> => {
      return pool.run({ distances, index, count: SHARDS } satisfies Shard);
    });
    return (await Promise.all(searches)).reduce((a, b) => (b.length < a.length ? b : a));
  } finally {
    await pool.destroy();
  }
}
