import { Bench } from "tinybench";

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Milliseconds for each task in each round. Tasks take turns, so that noise falls on all alike. */
export function interleave(tasks, { rounds = 15, iterations = 5 } = {}) {
  const samples = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const bench = new Bench({
      time: 0,
      iterations,
      warmup: round === 0,
      warmupIterations: iterations,
      throws: true,
    });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task, { async: false });
    for (const { name, result } of bench.runSync()) samples[name].push(result.latency.p50);
  }
  return samples;
}
