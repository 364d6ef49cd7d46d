import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

export const MAX_THREADS = 1024;

function words(file: string): string[] {
  return existsSync(file) ? readFileSync(file, "utf8").trim().split(/\s+/) : [];
}

/** The CPU quota of a container or a batch job, in cores. Node 20 sees only the CPU affinity. */
export function cpuQuota(root: string): number {
  const groups = join(root, "sys/fs/cgroup");
  const own = words(join(root, "proc/self/cgroup")).find((line) => line.startsWith("0::"));
  const steps = (own?.slice(3) ?? "").split("/");
  const limits = steps.map((_, at) => words(join(groups, ...steps.slice(0, at + 1), "cpu.max")));
  limits.push(["quota", "period"].flatMap((name) => words(join(groups, `cpu/cpu.cfs_${name}_us`))));
  const quotas = limits.map(([quota, period]) => Number(quota) / Number(period));
  return Math.min(...quotas.filter((cores) => cores > 0));
}

/** The cores that this process may use. */
export function usableCores(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota("/")));
}
