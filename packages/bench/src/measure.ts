import { rounded } from "@regretlab/base";

/** Prints a measurement at once, because the whole benchmark takes over an hour. */
export function record(what: string, value: number, unit: string): void {
  console.log(`${what}: ${rounded(value, 3)} ${unit}`);
}

/** Returns a function that gives the wall-clock and CPU seconds of this process since the call. */
export function startTimer(): () => [wall: number, cpu: number] {
  const [start, before] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(before);
    return [(performance.now() - start) / 1000, (user + system) / 1e6];
  };
}

/** The folder of published data. Without one, this says that `needed` is skipped. */
export function findDataFolder(needed: string): string | undefined {
  const folder = process.env.REGRETLAB_DATA;
  if (!folder) console.log(`Skipped: set REGRETLAB_DATA to a folder with ${needed}.`);
  return folder;
}
