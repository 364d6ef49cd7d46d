// Proposes ways to split a table into orders and totals, and weighs the evidence for each.
import { ONLY_REWARD, TOTAL_LABEL } from "./row-features.ts";
import {
  findPrefixSums,
  findTotals,
  type NumericRows,
  sumOver,
  sumsUp,
  type Total,
} from "./sums.ts";

export const MAX_FOOTER_ROWS = 12;
const MAX_SEEDS = 4;

/** One way to split the table. Rows are given by their indices. */
export interface Hypothesis {
  readonly totals: readonly number[];
  readonly footer: readonly number[];
  /** The totals that no order would equal by chance. */
  readonly significant: readonly number[];
  /** The first total, and the first and the last row that it sums. */
  readonly first: readonly [total: number, from: number, to: number];
  /** The orders that a total confirms lie between these rows. */
  readonly span: readonly [number, number];
  /** The first row that the hypothesis cannot account for. */
  readonly unexplained: number | undefined;
  readonly isConvincing: boolean;
  /** Its first total deserves a warning, even if the hypothesis is not convincing. */
  readonly isPlausible: boolean;
}

/** What the totals may share, strongest first: a word for totals, a kind of field, or any word. */
const EVIDENCE = ["label", "kind", "word", "none"] as const;

/** A rule for which rows may be totals, and the fewest orders that a total may sum. */
type Rule = [
  evidence: (typeof EVIDENCE)[number],
  mayBeTotal: (row: number) => boolean,
  minOrders?: number,
];

/** Totals may stand below or above their orders. Hypotheses with stronger evidence come first. */
export function proposeHypotheses(table: NumericRows): Hypothesis[] {
  const found = [table.rows, table.rows.toReversed()].flatMap((rows, isUpwards) =>
    // A grand total may stand at the other end from the subtotals.
    [0, 1].flatMap((leading) => {
      const part = { ...table, rows: rows.subarray(leading) };
      return [...proposeRules(part)].flatMap((rule) => {
        const hypothesis = applyRule(part, rule, !isUpwards, rows.subarray(0, leading));
        return hypothesis ? { hypothesis, rank: EVIDENCE.indexOf(rule[0]) } : [];
      });
    }),
  );
  return found.sort((a, b) => a.rank - b.rank).map(({ hypothesis }) => hypothesis);
}

/** The first total sums all rows before it, and what sets it apart may identify the other totals. */
function* proposeRules(table: NumericRows): Generator<Rule> {
  const { rows, features } = table;
  const seeds = findPrefixSums(table);
  if (features.union(rows) & TOTAL_LABEL) yield ["label", (row) => features.has(row, TOTAL_LABEL)];
  // Two equal orders in a row look like an order and its total.
  for (const minOrders of seeds.length > 0 ? [2, 1] : []) yield ["none", () => true, minOrders];
  for (const at of new Set([...seeds.slice(0, MAX_SEEDS), ...seeds.slice(-1)])) {
    const seed = rows[at];
    yield ["none", (row) => row === seed];
    const own = features.unusual(seed, features.union(rows.subarray(0, at)) | TOTAL_LABEL);
    if (own) yield ["kind", (row) => features.has(row, own)];
    for (const hashes of features.words) {
      const word = hashes.get(seed);
      if (word) yield ["word", (row) => hashes.get(row) === word];
    }
  }
}

/** `leading` is empty, or holds a row before the table that must be its grand total. */
function applyRule(
  table: NumericRows,
  [evidence, mayBeTotal, minOrders]: Rule,
  mayHaveFooter: boolean,
  leading: Uint32Array,
): Hypothesis | undefined {
  const { rows, columns, features } = table;
  const totals = findTotals(table, mayBeTotal, evidence === "label", minOrders);
  const [first, last] = [totals[0], totals.at(-1)];
  if (!last) return undefined;
  const positions = new Set(totals.map(({ at }) => at));
  const orders = rows.subarray(0, last.at).filter((_, at) => !positions.has(at));
  if (!leading.every((row) => orders.length > 1 && sumsUp(columns, row, orders))) return undefined;

  const significant = totals.filter(({ isSignificant }) => isSignificant);
  const [usual, sum] = [features.union(orders) & ~TOTAL_LABEL, sumOver(columns[0], orders)];
  const isUnusual = (row: number): boolean => features.unusual(row, usual) !== 0;
  // A trusted total may be followed by a grand total, a mean, a tax and the gross amount.
  const isTrusted =
    significant.length > 0 || (evidence === "word" ? totals.length > 1 : evidence !== "none");
  const isGrandTotal = (row: number): boolean => isTrusted && sumsUp(columns, row, orders);
  const isGross = (row: number): boolean =>
    isTrusted && columns[0].get(row) > sum && features.has(rows[last.at + 1], ONLY_REWARD);
  const isSummary = (row: number): boolean =>
    isGrandTotal(row) || (mayHaveFooter && orders.length > 1 && (isUnusual(row) || isGross(row)));
  const tail = rows.subarray(last.at + 1);
  const isFooter = tail.length <= MAX_FOOTER_ROWS && tail.every(isSummary);
  // The last orders may lack a total, if totals look different from orders.
  const endsInOrders =
    (evidence === "kind" || (evidence === "label" && totals.length > 1)) &&
    !tail.some((row) => mayBeTotal(row) || isUnusual(row));
  const unexplained = isFooter || endsInOrders ? undefined : (tail.find(mayBeTotal) ?? tail[0]);

  const matchesOrders = evidence !== "none" && orders.some(mayBeTotal);
  const largest = totals.reduce((most, { size }) => Math.max(most, size), 0);
  const groups = totals.filter(({ size }) => size > 1).length;
  const isComplete = unexplained === undefined && !matchesOrders && largest > 1;
  const hasLabel = features.words[0].get(rows[last.at]) !== 0;
  const isConvincing = {
    label: largest > 1 || unexplained === undefined,
    kind: isComplete || (significant.length > 0 && !matchesOrders),
    word: isComplete && totals.length > 1,
    none: isComplete && (isTrusted || totals.length === 1) && (largest > 2 || hasLabel),
  }[evidence];
  const rowOf = ({ at }: Total): number => rows[at];
  const footer = isFooter ? [...tail] : [];
  return {
    totals: [...leading, ...totals.map(rowOf), ...footer.filter(isGrandTotal)],
    footer: footer.filter((row) => !isGrandTotal(row)),
    significant: significant.map(rowOf),
    first: [rowOf(first), rows[first.from], rows[first.at - 1]],
    span: [rows[0], rowOf(last)],
    unexplained,
    isConvincing: isConvincing || significant.length > 1,
    isPlausible: groups > 3 || first.isSignificant || (first.hasMixedRates && hasLabel),
  };
}
