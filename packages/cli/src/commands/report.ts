import { extname } from "node:path";
import { analyseStudy, findHeadRun } from "@regretlab/analysis";
import { fileStem, InputError, quote, runSync } from "@regretlab/base";
import { commandLine } from "@regretlab/report";
import { composeReport, REPORT_MARK, renderReport } from "@regretlab/report/html";
import type { Run, Store } from "@regretlab/store";
import { findStudy, givesRun, withStore } from "@regretlab/store";
import type { Command } from "commander";
import { withExamples } from "../flags/examples.ts";
import { dbOption, fileName, metricOption, nameArgument } from "../flags/options.ts";
import { checkFolder, writeFigures } from "../output/figure-folder.ts";
import { checkOut, type OutFile, readStart, writeOut } from "../output/out-file.ts";
import { say, stream } from "../output/output.ts";

interface Options {
  readonly db: string;
  readonly out?: string;
  readonly figures?: string;
  readonly metric?: string;
}

export function define(command: Command): void {
  command
    .addArgument(nameArgument())
    .option(
      "--out <file>",
      'the HTML file to write, or "-" for standard output (default: NAME.html, unless --figures is given)',
      fileName,
    )
    .option("--figures <folder>", "write each plot there as SVG, with its data as CSV", fileName)
    .addOption(metricOption())
    .addOption(dbOption())
    .action(report);
  withExamples(command, "report seasonal --out seasonal.html", "report seasonal --figures figures");
}

async function report(name: string, { db, out: given, figures, metric }: Options): Promise<void> {
  // What is to be written is checked between two openings of the store, as `checkOut` asks.
  const { run, title, file } = await withStore(db, (store) => findRunToReport(name, db, store));
  const stem = fileStem(title);
  const target = given ?? (figures ? undefined : `${stem}.html`);
  const out =
    target && target !== "-" ? checkReportFile(target, !given, [name, run.file]) : undefined;
  if (figures) checkFolder(figures);
  await withStore(db, async (store) => {
    if (!store) throw new InputError(`${db}: the store is gone`);
    const composed = composeReport(analyseStudy(run, store, { metric }), file);
    const page = target && renderReport(composed);
    if (figures) {
      const all = composed.sections.flatMap((section) => section.figures);
      // With a stem of their own, a metric's figures leave those of the regret in place.
      const own = metric && metric !== "regret" ? `${stem}+${fileStem(metric)}` : stem;
      if (!(await writeFigures(figures, own, all))) return;
    }
    if (page && !out) await stream([page]);
    if (page && out && (await writeOut(out, [page])) && !out.isStream)
      say(`Wrote ${out.given}. It opens in any browser, offline too.`);
    for (const caution of composed.cautions) say(caution);
  });
}

/** As for other commands, but a study that has only its theory or its design counts too. */
async function findRunToReport(
  name: string,
  db: string,
  store: Store | undefined,
): Promise<{ run: Run; title: string; file?: string }> {
  const [named] = store?.runs.lastOfEachKind(name) ?? [];
  if (store && named) return { run: findHeadRun(named, store), title: name };
  const { study, run: own, written } = await findStudy({ name, db, note: say }, store);
  if (own) return { run: own, title: study.name, file: name };
  const stored = store?.runs.lastOfEachKind(study.name) ?? [];
  for (const run of stored.filter(({ parent }) => parent)) {
    if (!(store && written)) break;
    if (run.text !== written.text) {
      if (!runSync(givesRun(written, run, store))) continue;
      say(
        `This is ${quote(run.study)} as it was last run, which may differ from ${name} as it stands.`,
      );
    }
    return { run, title: study.name, file: name };
  }
  const namesake =
    stored.length > 0 ? `. For what is stored as ${quote(study.name)}, give that name` : "";
  throw new InputError(
    `${db} has no results of ${name}; "${commandLine("run", name, [], db)}" computes them${namesake}`,
  );
}

/** A name that the user did not choose replaces nothing but an earlier report. */
function checkReportFile(target: string, isDefault: boolean, studies: (string | null)[]): OutFile {
  const [out] = studies.flatMap((study) => (study === null ? [] : checkOut(target, study)));
  if (out.isStream) return out;
  if (!/^\.html?$/i.test(extname(target))) throw new InputError(`--out ${target}: end it in .html`);
  if (isDefault && out.found && !readStart(out.path, 400).includes(REPORT_MARK)) {
    throw new InputError(
      `${target} is not a report, and was left as it is; move it, or name a file with --out`,
    );
  }
  return out;
}
