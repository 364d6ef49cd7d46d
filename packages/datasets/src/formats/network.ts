import { InputError, LIMITS, overLimit, parseNumber, quote } from "@regretlab/base";
import { allocateOrders } from "@regretlab/lp";
import { type Data, MAX_CONTENT } from "@regretlab/simulation";

/** An airline network in the format of Huseyin Topaloglu's test problems. */
export interface Network extends Data {
  readonly periods: number;
  /** The legs, each as "from-to". */
  readonly resources: readonly string[];
  readonly capacity: readonly number[];
}

const HUB = 0;
/** How far rounding may take a period's chances above 1. */
const EXCESS = 1e-3;

/** Whether the start of a file is that of a network, by its usual comment or a period's line. */
export function isNetwork(start: string): boolean {
  return /^#[ \t]*number of time periods|^[ \t]*\d+[ \t]*\[[ \t]*\d+[ \t]+\d+[ \t]+\d+[ \t]*\]/im.test(
    start,
  );
}

/** The words of a text, one at a time, without its comments. */
class Words {
  next: string | undefined;
  private readonly pattern = /#.*|([[\]]|[^\s[\]#]+)/g;
  private readonly text: string;
  private readonly file: string;
  private offset = 0;
  private ahead = 0;

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
    this.advance();
  }

  take(what: string): string {
    const word = this.next ?? this.fail(`the file ends before ${what}`);
    this.advance();
    return word;
  }

  amount(what: string): number {
    const word = this.take(what);
    const value = parseNumber(word);
    return value >= 0 ? value : this.fail(`${what} must be a number from 0, not ${quote(word)}`);
  }

  whole(what: string, least = 0): number {
    const word = this.take(what);
    const value = parseNumber(word);
    if (Number.isInteger(value) && value >= least) return value;
    return this.fail(`${what} must be a whole number from ${least}, not ${quote(word)}`);
  }

  /** Blames the word that was last taken. */
  fail(cause: string): never {
    const line = this.text.slice(0, this.offset).split("\n").length;
    throw new InputError(`${this.file}:${line}: ${cause}`);
  }

  private advance(): void {
    let match = this.pattern.exec(this.text);
    while (match && match[1] === undefined) match = this.pattern.exec(this.text);
    [this.offset, this.ahead, this.next] = [this.ahead, match?.index ?? this.ahead, match?.[1]];
  }
}

export function parseNetwork(text: string, file: string): Network {
  const words = new Words(text, file);
  const periods = words.whole("the number of periods", 1);
  const legs = readLegs(words);
  const count = words.whole("the number of itineraries", 1);
  // The population problem holds every itinerary in every period.
  const size = periods * count * legs.size;
  if (size > MAX_CONTENT / 2) {
    words.fail(overLimit("periods × itineraries × legs", size, MAX_CONTENT / 2));
  }
  const resources = [...legs.keys()];
  const orders = allocateOrders(count, legs.size);
  const itineraries = new Map<string, number>();
  for (let k = 0; k < count; k++) {
    const [from, to, kind] = readTrip(words, `itinerary ${k + 1}`);
    const name = `${from} ${to} ${kind}`;
    if (itineraries.has(name)) words.fail(`the itinerary [ ${name} ] is given twice`);
    itineraries.set(name, k);
    orders.rewards[k] = words.amount(`the fare of [ ${name} ]`);
    const isDirect = from === HUB || to === HUB || legs.has(`${from}-${to}`);
    for (const leg of isDirect ? [`${from}-${to}`] : [`${from}-${HUB}`, `${HUB}-${to}`]) {
      if (!legs.has(leg)) words.fail(`[ ${name} ] needs the leg ${leg}, which is not listed`);
      orders.consumption[k * legs.size + resources.indexOf(leg)] = 1;
    }
  }
  const chances = readChances(words, periods, itineraries);
  return { periods, resources, capacity: [...legs.values()], orders, chances };
}

function readLegs(words: Words): Map<string, number> {
  const count = words.whole("the number of legs", 1);
  if (count > LIMITS.resources)
    words.fail(overLimit("the number of legs", count, LIMITS.resources));
  const legs = new Map<string, number>();
  for (let i = 1; i <= count; i++) {
    const leg = ["origin", "destination"].map((end) => words.whole(`the ${end} of leg ${i}`));
    const name = leg.join("-");
    if (legs.has(name)) words.fail(`the leg ${name} is given twice`);
    legs.set(name, words.amount(`the capacity of the leg ${name}`));
  }
  return legs;
}

function readTrip(words: Words, of: string): number[] {
  return ["origin", "destination", "class"].map((part) => words.whole(`the ${part} of ${of}`));
}

function readChances(
  words: Words,
  periods: number,
  itineraries: ReadonlyMap<string, number>,
): Float64Array {
  const count = itineraries.size;
  const chances = new Float64Array(periods * count);
  const first = words.next === "1" ? 1 : 0;
  for (let period = first; period < first + periods; period++) {
    const found = words.whole(`period ${period}'s number`);
    if (found !== period) words.fail(`period ${period} should come next, not ${found}`);
    const row = chances.subarray((period - first) * count, (period - first + 1) * count);
    const seen = new Set<number>();
    while (words.next === "[") {
      words.take("[");
      const name = readTrip(words, `an itinerary in period ${period}`).join(" ");
      if (words.take('"]"') !== "]") words.fail(`"]" is missing after [ ${name}`);
      const k = itineraries.get(name) ?? words.fail(`[ ${name} ] is not a listed itinerary`);
      if (seen.has(k)) words.fail(`[ ${name} ] is given twice in period ${period}`);
      seen.add(k);
      row[k] = words.amount(`the probability of [ ${name} ] in period ${period}`);
    }
    const sum = row.reduce((total, chance) => total + chance, 0);
    if (sum > 1 + EXCESS) words.fail(`the probabilities of period ${period} add up to ${sum}`);
    if (sum > 1) row.set(row.map((chance) => chance / sum));
  }
  if (words.next === undefined) return chances;
  words.take("more");
  return words.fail(`more follows the ${periods} periods that the file's first number announces`);
}
