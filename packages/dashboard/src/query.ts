import { InputError, quote } from "@regretlab/base";
import { NAME } from "@regretlab/simulation";
import type { ReplayTarget } from "./jobs/replay.ts";

export function requireText(query: URLSearchParams, key: string): string {
  const text = query.get(key);
  if (text) return text;
  throw new InputError(`the address lacks its "${key}"; check that it was copied whole`);
}

export function parseCount(query: URLSearchParams, key: string): number {
  const text = query.get(key) || "1";
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InputError(
    `the address has ${quote(text)} as "${key}", which is a whole number from 1`,
  );
}

/** Whether the study has this metric is checked when the study is read. */
export function parseMetric(query: URLSearchParams): string {
  const text = query.get("metric") || "regret";
  if (NAME.test(text)) return text;
  throw new InputError(`the address has ${quote(text)} as "metric", which is no metric's name`);
}

export function parseReplayTarget(query: URLSearchParams): ReplayTarget {
  const [name, cell, policy] = ["name", "cell", "policy"].map((key) => requireText(query, key));
  return { name, cell, policy, replication: parseCount(query, "replication") };
}
