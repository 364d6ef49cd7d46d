import { LIMITS, overLimit } from "@regretlab/base";
import { allocateOrders } from "@regretlab/lp";
import { type Data, MAX_CONTENT } from "@regretlab/simulation";
import { readBytes } from "../text/read-text.ts";
import { Tokens } from "../text/tokens.ts";

/** An airline network in the format of Huseyin Topaloglu's test problems. */
export interface Network extends Data {
  readonly periods: number;
  /** The flight legs, each named as "from-to". */
  readonly resources: readonly string[];
  readonly capacity: readonly number[];
}

const HUB = 0;
/** Rounding may take the sum of a period's probabilities this far above 1. */
const TOLERANCE = 1e-3;

/** Recognises a network by its usual first comment, or by the line of a period. */
export function isNetwork(start: string): boolean {
  return /^#[ \t]*number of time periods|^[ \t]*\d+[ \t]*\[[ \t]*\d+[ \t]+\d+[ \t]+\d+[ \t]*\]/im.test(
    start,
  );
}

/** Dropping the bytes that are not ASCII makes the test work in any encoding. */
export function isNetworkFile(file: string): boolean {
  let start = "";
  for (const bytes of readBytes(file, LIMITS.dataBytes)) {
    start += bytes.toString("latin1");
    if (start.length >= 1 << 20) break;
  }
  return isNetwork(start.replace(/[^\t\n\r -~]/g, ""));
}

export function parseNetwork(text: string, file: string): Network {
  const tokens = new Tokens(text, file, /#.*|([[\]]|[^\s[\]#]+)/g);
  const periods = tokens.takeInteger("the number of periods", 1);
  const legs = readLegs(tokens);
  const count = tokens.takeInteger("the number of itineraries", 1);
  // The fluid LP holds every itinerary in every period.
  const size = periods * count * legs.size;
  if (size > MAX_CONTENT / 2) {
    tokens.fail(overLimit("periods × itineraries × legs", size, MAX_CONTENT / 2));
  }
  const resources = [...legs.keys()];
  const orders = allocateOrders(count, legs.size);
  const itineraries = new Map<string, number>();
  for (let k = 0; k < count; k++) {
    const [from, to, fareClass] = readItinerary(tokens, `itinerary ${k + 1}`);
    const name = `${from} ${to} ${fareClass}`;
    if (itineraries.has(name)) tokens.fail(`the itinerary [ ${name} ] is given twice`);
    itineraries.set(name, k);
    orders.rewards[k] = tokens.takeAmount(`the fare of [ ${name} ]`);
    const isDirect = from === HUB || to === HUB || legs.has(`${from}-${to}`);
    for (const leg of isDirect ? [`${from}-${to}`] : [`${from}-${HUB}`, `${HUB}-${to}`]) {
      if (!legs.has(leg)) tokens.fail(`[ ${name} ] needs the leg ${leg}, which is not listed`);
      orders.consumption[k * legs.size + resources.indexOf(leg)] = 1;
    }
  }
  const chances = readProbabilities(tokens, periods, itineraries);
  return { periods, resources, capacity: [...legs.values()], orders, chances };
}

function readLegs(tokens: Tokens): Map<string, number> {
  const count = tokens.takeInteger("the number of legs", 1);
  if (count > LIMITS.resources) {
    tokens.fail(overLimit("the number of legs", count, LIMITS.resources));
  }
  const legs = new Map<string, number>();
  for (let i = 1; i <= count; i++) {
    const leg = ["origin", "destination"].map((end) =>
      tokens.takeInteger(`the ${end} of leg ${i}`),
    );
    const name = leg.join("-");
    if (legs.has(name)) tokens.fail(`the leg ${name} is given twice`);
    legs.set(name, tokens.takeAmount(`the capacity of the leg ${name}`));
  }
  return legs;
}

function readItinerary(tokens: Tokens, of: string): number[] {
  return ["origin", "destination", "class"].map((part) =>
    tokens.takeInteger(`the ${part} of ${of}`),
  );
}

function readProbabilities(
  tokens: Tokens,
  periods: number,
  itineraries: ReadonlyMap<string, number>,
): Float64Array {
  const count = itineraries.size;
  const chances = new Float64Array(periods * count);
  const first = tokens.next === "1" ? 1 : 0;
  for (let period = first; period < first + periods; period++) {
    const found = tokens.takeInteger(`period ${period}'s number`);
    if (found !== period) tokens.fail(`period ${period} should come next, not ${found}`);
    const row = chances.subarray((period - first) * count, (period - first + 1) * count);
    const seen = new Set<number>();
    while (tokens.next === "[") {
      tokens.take("[");
      const name = readItinerary(tokens, `an itinerary in period ${period}`).join(" ");
      if (tokens.take('"]"') !== "]") tokens.fail(`"]" is missing after [ ${name}`);
      const k = itineraries.get(name) ?? tokens.fail(`[ ${name} ] is not a listed itinerary`);
      if (seen.has(k)) tokens.fail(`[ ${name} ] is given twice in period ${period}`);
      seen.add(k);
      row[k] = tokens.takeAmount(`the probability of [ ${name} ] in period ${period}`);
    }
    const sum = row.reduce((total, chance) => total + chance, 0);
    if (sum > 1 + TOLERANCE) tokens.fail(`the probabilities of period ${period} add up to ${sum}`);
    if (sum > 1) row.set(row.map((chance) => chance / sum));
  }
  tokens.expectEnd(`more follows the ${periods} periods that the file's first number announces`);
  return chances;
}
