import type { Connection } from "../redis/connection.ts";
import { describeVersion, isOurs, VERSION } from "../version.ts";
import { listWorkers, type WorkerInfo } from "./registry.ts";

/** The coordinator's view of the workers. */
export class LiveWorkers {
  /** Those that can take its batches. */
  members: readonly WorkerInfo[] = [];
  threads = 0;
  private known = new Map<string, WorkerInfo>();
  private readonly link: Connection;

  constructor(link: Connection) {
    this.link = link;
  }

  async refresh(): Promise<void> {
    const { log } = this.link;
    const present = await listWorkers(this.link);
    const before = this.known;
    this.known = new Map(present.map((member) => [member.id, member]));
    this.members = present.filter(({ version }) => isOurs(version));
    this.threads = this.members.reduce((sum, { threads }) => sum + threads, 0);
    for (const worker of present.filter(({ id }) => !before.has(id))) {
      const { version, threads } = worker;
      if (isOurs(version)) {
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
      if (!this.known.has(id) && isOurs(worker.version))
        log.info({ worker }, `${nameOf(worker)} has gone.`);
    }
  }
}

function nameOf({ pid, host }: WorkerInfo): string {
  return `Worker ${pid} on ${host}`;
}
