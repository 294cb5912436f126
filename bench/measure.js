import { Bench } from "tinybench";

const ROUNDS = 15;
const ITERATIONS = 5;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Milliseconds for each task in each round. Tasks take turns, so that noise falls on all alike. */
export async function interleave(tasks) {
  const samples = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: 0,
      iterations: ITERATIONS,
      warmup: round === 0,
      warmupIterations: ITERATIONS,
      throws: true,
    });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task);
    for (const { name, result } of await bench.run()) samples[name].push(result.latency.p50);
  }
  return samples;
}

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}
