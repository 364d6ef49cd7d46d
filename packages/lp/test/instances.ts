import { allocateOrders } from "../src/index.ts";

/** Mulberry32: the test data needs a seed, not quality. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let z = Math.imul(state ^ (state >>> 15), state | 1);
    z ^= z + Math.imul(z ^ (z >>> 7), z | 61);
    return ((z ^ (z >>> 14)) >>> 0) / 2 ** 32;
  };
}

const vector = (m, entry) => Array.from({ length: m }, (_, i) => entry(i));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const whole = (random, below) => Math.floor(random() * below);

/** Each kind takes a generator and m, and returns a function that draws `[reward, ...consumption]`. */
export const KINDS = {
  continuous: (random, m) => () => [m * random(), ...vector(m, random)],
  integer: (random, m) => () => [whole(random, 10), ...vector(m, () => whole(random, 3))],
  decimal: (random, m) => () => [whole(random, 30) / 10, ...vector(m, () => whole(random, 4) / 10)],
  tied: (random, m) => () => {
    const a = vector(m, () => whole(random, 300) / 100 - 1);
    return [sum(a), ...a];
  },
  "tied at a price with zeros": (random, m) => () => {
    const a = vector(m, random);
    return [sum(a.filter((_, i) => i % 2 === 0)), ...a];
  },
  zero: (random, m) => () => [
    random() < 0.3 ? 0 : whole(random, 4),
    ...vector(m, (i) => (i === 1 || random() < 0.7 ? 0 : 1)),
  ],
  duplicate: (random, m) => {
    const types = vector(2 + whole(random, 8), () => [m * random(), ...vector(m, random)]);
    return () => types[whole(random, types.length)];
  },
  "dependent resources": (random, m) => () => {
    const base = vector(Math.ceil(m / 3), () => whole(random, 20) / 10);
    return [random(), ...vector(m, (i) => base[i % base.length] * (i % 2 ? 0.3 : 1))];
  },
  negative: (random, m) => () => [10 * random() - 2, ...vector(m, () => 1.5 * random() - 0.5)],
  "negative integer": (random, m) => () => [
    whole(random, 8) - 2,
    ...vector(m, () => whole(random, 4) - 1),
  ],
  sparse: (random, m) => () => {
    const [from, length] = [whole(random, m), 1 + whole(random, 3)];
    return [
      length * (50 + random()),
      ...vector(m, (i) => (i >= from && i < from + length ? 1 : 0)),
    ];
  },
  "three of many": (random, m) => () => {
    const used = vector(3, () => whole(random, m));
    return [3 * random(), ...vector(m, (i) => Number(used.includes(i)))];
  },
  "twenty types": (random, m) => {
    const types = vector(20, () => [
      m * random(),
      ...vector(m, () => whole(random, 12) / 10 - 0.1),
    ]);
    // Some types first come late, as with a season.
    let drawn = 0;
    return () => types[whole(random, Math.min(20, 4 + drawn++ / 20))];
  },
  network: (random, m) => {
    const trips = vector(20, () => [whole(random, m), whole(random, m), 20 + whole(random, 80)]);
    return () => {
      const [from, to, fare] = random() < 0.2 ? [-1, -1, 0] : trips[whole(random, trips.length)];
      return [fare * (random() < 0.3 ? 8 : 1), ...vector(m, (i) => Number(i === from || i === to))];
    };
  },
  "reward = Σa": (random, m) => () => {
    const a = vector(m, random);
    return [sum(a), ...a];
  },
  "mostly reward = Σa": (random, m) => () => {
    const a = vector(m, () => 1.5 * random() - 0.5);
    return [sum(a) + (random() < 0.002 ? random() - 0.5 : 0), ...a];
  },
  "mixed units": (random, m) => {
    const [money, ...units] = vector(m + 1, () => 10 ** (whole(random, 25) - 12));
    return () => [money * random(), ...units.map((unit) => unit * random())];
  },
  "mixed order sizes": (random, m) => () => {
    const size = 10 ** (6 * random() - 3);
    return [size * m * random(), ...vector(m, () => size * random())];
  },
  "heavy tails": (random, m) => () => vector(m + 1, () => 10 ** (4 * random() - 2)),
};

export function toOrders(rows) {
  const orders = allocateOrders(rows.length, rows[0].length - 1);
  rows.forEach(([reward, ...a], k) => {
    orders.rewards[k] = reward;
    orders.consumption.set(a, k * a.length);
  });
  return orders;
}

/** Capacity is the use of some of the orders, so that it often fills exactly, and is sometimes 0. */
export function instance(kind, seed, n, m) {
  const random = seeded(seed);
  const draw = KINDS[kind](random, m);
  const rows = vector(n, draw);
  const share = 0.05 + 0.5 * random();
  const some = (kind === "continuous" ? vector(n, draw) : rows).filter(() => random() < share);
  const empty = random() < 0.15 ? whole(random, m) : -1;
  const capacity = Float64Array.from(
    vector(m, (i) => (i === empty ? 0 : Math.max(0, sum(some.map((row) => row[i + 1]))))),
  );
  return { rows, orders: toOrders(rows), capacity, arrivals: vector(n, draw) };
}

/**
 * The LPs of a whole run: orders leave as in single-sample, or join as in ahdla.
 * `solve(first, end, stock, arrival)` returns the price that decides the arrival.
 */
export function walk({ rows, capacity, arrivals }, direction, solve) {
  const n = rows.length;
  const stock = capacity.slice();
  arrivals.forEach(([reward, ...a], k) => {
    const price =
      direction === "leaving"
        ? solve(k, n, stock, arrivals[k])
        : solve(
            0,
            k + 1,
            stock.map((b) => (b * (k + 1)) / (n - k)),
            arrivals[k],
          );
    const wanted = reward > sum(a.map((use, i) => use * price[i])) - 1e-9 * Math.abs(reward);
    if (wanted && a.every((use, i) => use <= stock[i] + 1e-12 * capacity[i])) {
      for (let i = 0; i < a.length; i++) stock[i] = Math.max(0, stock[i] - a[i]);
    }
  });
}

/** The dual objective c·p + Σ(u − a·p)⁺, and the size of its terms. */
export function dualValue(rows, stock, price) {
  let value = sum(vector(price.length, (i) => stock[i] * price[i]));
  let size = value;
  for (const [reward, ...a] of rows) {
    value += Math.max(0, reward - sum(a.map((use, i) => use * price[i])));
    size += Math.abs(reward);
  }
  return { value, size };
}

/** The most that any order's cost differs between two prices, as a share of its tie scale. */
export function disagreement(rows, price, other) {
  let most = 0;
  for (const [reward, ...a] of rows) {
    const change = sum(a.map((use, i) => Math.abs(use * (price[i] - other[i]))));
    const size = Math.abs(reward) + sum(a.map((use, i) => Math.abs(use * price[i])));
    if (change !== 0) most = Math.max(most, change / size);
  }
  return most;
}
