import type { Connection } from "../redis/connection.ts";
import { describeVersion, isCompatible, VERSION } from "../version.ts";
import { listWorkers, type WorkerInfo } from "./registry.ts";

/** The coordinator's view of the workers. */
export class LiveWorkers {
  /** The workers whose version matches the coordinator's. */
  compatible: readonly WorkerInfo[] = [];
  threads = 0;
  private known = new Map<string, WorkerInfo>();
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  async refresh(): Promise<void> {
    const { log } = this.connection;
    const present = await listWorkers(this.connection);
    const before = this.known;
    this.known = new Map(present.map((worker) => [worker.id, worker]));
    this.compatible = present.filter(({ version }) => isCompatible(version));
    this.threads = this.compatible.reduce((sum, { threads }) => sum + threads, 0);
    for (const worker of present.filter(({ id }) => !before.has(id))) {
      const { version, threads } = worker;
      if (isCompatible(version)) {
        log.info(
          { worker },
          `${nameOf(worker)} joined with ${threads} thread${threads > 1 ? "s" : ""}.`,
        );
      } else {
        const cause = `it has ${describeVersion(version)}, not ${describeVersion(VERSION)}`;
        log.warn({ worker }, `${nameOf(worker)} is refused: ${cause}.`);
      }
    }
    for (const [id, worker] of before) {
      if (!this.known.has(id) && isCompatible(worker.version))
        log.info({ worker }, `${nameOf(worker)} has gone.`);
    }
  }
}

function nameOf({ pid, host }: WorkerInfo): string {
  return `Worker ${pid} on ${host}`;
}
