/** A small seeded generator, so that every library sees the same inputs in every run. */
export function random(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Numbers as people type them: up to four whole digits and up to three decimals. */
export function typedValues(count: number) {
  const next = random(1);
  return Float64Array.from({ length: count }, () =>
    Number((1 + next() * 10 ** Math.ceil(next() * 4)).toFixed(Math.floor(next() * 4))),
  );
}

export function median(values: number[]) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/**
 * Nanoseconds for each of the `count` operations that a task does. The tasks take turns, so that a busy
 * machine slows them alike, and each gets the median of its rounds.
 */
export function race(count: number, tasks: Record<string, () => unknown>, rounds = 15) {
  const times = new Map(Object.keys(tasks).map((name) => [name, []]));
  for (let round = -3; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const start = performance.now();
      let repeats = 0;
      for (; performance.now() - start < 30; repeats++) if (Number.isNaN(task())) throw new Error(`${name} gave NaN`);
      if (round >= 0) times.get(name).push(((performance.now() - start) * 1e6) / repeats / count);
    }
  }
  return Object.fromEntries([...times].map(([name, all]) => [name, median(all)]));
}
