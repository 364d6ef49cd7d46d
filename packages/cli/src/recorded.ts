import type { Problem } from "@regretlab/study";
import { say } from "./output.ts";

/** Every other column of a table is a resource, so a stray one such as an id must show. */
export function sayColumns(file: string, { orders, resources, capacity }: Problem): void {
  if (!capacity) say(`${file}: ${orders.count} orders; resources: ${resources.join(", ")}.`);
}

export function sayFallbacks(outcomes: readonly { fallbacks: number }[]): void {
  const count = outcomes.reduce((sum, { fallbacks }) => sum + fallbacks, 0);
  if (count > 0) say(`Solves that fell back on HiGHS: ${count}. They are exact too.`);
}
