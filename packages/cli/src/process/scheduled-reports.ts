import { execFile } from "node:child_process";
import { mkdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { fileStem, messageOf, quote } from "@regretlab/base";
import type { Log } from "@regretlab/queue";
import { commandLine } from "@regretlab/report";

/** Every chunk of the build lies beside it. */
const CLI = fileURLToPath(new URL("cli.js", import.meta.url));
/** How long a coordinator that is stopping waits for its reports. */
const GRACE_MILLISECONDS = 5000;
/** One report that hangs, as on a dead network disk, must not hold up every later one. */
const LIMIT_MILLISECONDS = 3_600_000;

/**
 * Writes reports one at a time, each by "regretlab report" in a process of its own: the coordinator
 * has a lease to renew, and must outlive a report that runs out of memory.
 */
export class ScheduledReports {
  private readonly folder: string;
  private readonly db: string;
  private readonly log: Log;
  private readonly waiting = new Set<string>();
  private readonly stop = new AbortController();
  private last = Promise.resolve();

  constructor(folder: string, db: string, log: Log) {
    this.folder = resolve(folder);
    this.db = resolve(db);
    this.log = log;
  }

  add(study: string): void {
    if (this.waiting.has(study)) return;
    this.waiting.add(study);
    this.last = this.last.then(() => this.write(study));
  }

  async close(): Promise<void> {
    const timer = setTimeout(() => this.stop.abort(), GRACE_MILLISECONDS);
    await this.last;
    clearTimeout(timer);
  }

  /** Never rejected. */
  private async write(study: string): Promise<void> {
    const { folder, db, log, stop } = this;
    this.waiting.delete(study);
    const report = join(folder, `${fileStem(study)}.html`);
    try {
      stop.signal.throwIfAborted();
      await mkdir(folder, { recursive: true });
      // Without --out, it replaces no file but an earlier report.
      await promisify(execFile)(process.execPath, [CLI, "report", "--db", db, "--", study], {
        cwd: folder,
        signal: stop.signal,
        timeout: LIMIT_MILLISECONDS,
      });
      log.info({ study, report }, `The report of ${quote(study)} is ${report}.`);
    } catch (error) {
      const said = (error as { stderr?: string }).stderr
        ?.trim()
        .split("\n")[0]
        .replace(/^error: /, "");
      const cause = stop.signal.aborted ? "the coordinator is stopping" : said || messageOf(error);
      log.error(
        { study, report },
        `${report} was not written: ${cause}. To write the report: ${commandLine("report", study, [], db)}`,
      );
    }
  }
}
