import { modelIdentity } from "@regretlab/simulation";
import type { Run, Store } from "@regretlab/store";
import {
  type Cell,
  describeCell,
  modelOf,
  parseSource,
  type Study,
  storedName,
} from "@regretlab/study";
import { ownName } from "./rewrite.ts";
import { type Source, sourceOf, unlessRefused } from "./source.ts";

export type Kind = "regrets" | "theory" | "sensitivity";

/** A stored study, and where it came from. */
export interface Member {
  readonly kind: Kind;
  readonly study: Study & { readonly palette?: readonly string[] };
  /** The run that left it as it is. */
  readonly run: Run;
  source(): Source;
}

/** A study with its theory and its sensitivity design. */
export interface Family {
  readonly name: string;
  /** The first is the one that was asked for. */
  readonly members: readonly Member[];
  /** Stored under the name, but not shown to be of the same model. */
  readonly strangers: readonly Kind[];
}

/** The latest run under a name or, failing that, of its theory or its design. */
export function firstRunOf(name: string, store: Store): Run | undefined {
  return (
    store.lastRun(name) ??
    store.lastRun(storedName(name, "theory")) ??
    store.lastRun(storedName(name, "sensitivity"))
  );
}

/** The run of a file's theory or design. The store does not record their file, so its text decides. */
export function otherRunOf(file: string, name: string, store: Store): Run | undefined {
  return [storedName(name, "theory"), storedName(name, "sensitivity")]
    .map((stored) => store.lastRun(stored))
    .find((run) => {
      const study = run && store.readStudy(run);
      const source = study && sourceOf(study, run, store, [file]);
      return source?.kind === "file" && source.file === file;
    });
}

/** For a run of a theory or a design, that of the study's regrets, if its report takes this one in. */
export function headRunOf(run: Run, store: Store): Run {
  const study = store.readStudy(run);
  if (!study || kindOf(study) === "regrets" || store.lastRun(study.name)?.id !== run.id) return run;
  const own = store.lastRun(ownName(study));
  const head = own && store.readStudy(own);
  return head && isSameModel(memberOf(head, own, store, []), study) ? own : run;
}

function kindOf({ theory, design }: Study): Kind {
  return (theory && "theory") ?? (design && "sensitivity") ?? "regrets";
}

/** `files` may hold the study's text. */
export function memberOf(study: Study, run: Run, store: Store, files: readonly string[]): Member {
  let source: Source | undefined;
  return {
    kind: kindOf(study),
    study,
    run,
    source: () => (source ??= sourceOf(study, run, store, files)),
  };
}

export function familyOf(
  name: string,
  head: Member,
  store: Store,
  files: readonly string[],
): Family {
  const members = [head];
  const strangers: Kind[] = [];
  const others = [
    ["theory", storedName(name, "theory")],
    ["sensitivity", storedName(name, "sensitivity")],
  ] as const;
  for (const [kind, stored] of others.filter(([one]) => one !== head.kind)) {
    const run = store.lastRun(stored);
    const study = run && store.readStudy(run);
    if (!study) continue;
    if (kindOf(study) === kind && isSameModel(head, study))
      members.push(memberOf(study, run, store, [...files, head.run.file ?? ""]));
    else strangers.push(kind);
  }
  // The theory or the design may have been run with other policies, or in another order.
  const labels = members.flatMap(({ study }) => study.cells[0].policies.map(({ label }) => label));
  const palette = [...new Set(labels)];
  const styled = members.map((one) => ({ ...one, study: { ...one.study, palette } }));
  return { name, members: styled, strangers };
}

/** The other's cells that are off the head's grid, and are worked out from its text to compare. */
const PROBES = 5;

/**
 * Whether the head has, or would have, the same model at the other's cells, and means the same by
 * each label. The grid, the seed and the replications may differ.
 */
export function isSameModel(head: Member, other: Study): boolean {
  const { study } = head;
  const placeOf = ({ params }: Cell): string =>
    describeCell(Object.fromEntries(study.axes.map((name) => [name, params[name]])));
  const own = new Map(study.cells.map((cell) => [placeOf(cell), cell]));
  const off: Cell[] = [];
  for (const cell of other.cells) {
    const twin = own.get(placeOf(cell));
    if (!twin) off.push(cell);
    else if (!agree([study, twin], [other, cell])) return false;
  }
  return spread(off, PROBES).every((cell) => {
    const { text, file, settings, attached } = head.source();
    const place = study.axes.map((name) => `grid.${name}=${cell.params[name]}`);
    const there = unlessRefused(() =>
      parseSource({
        text,
        file,
        settings: [...settings, "exclude=0", "zip=[]", ...place],
        attached: { ...attached, theory: undefined, design: false },
      }),
    );
    return there?.cells.length === 1 && agree([there, there.cells[0]], [other, cell]);
  });
}

function agree(a: [Study, Cell], b: [Study, Cell]): boolean {
  const isSamePolicy = a[1].policies.every(({ label, name, options, plugin }) => {
    const twin = b[1].policies.find((one) => one.label === label);
    if (!twin) return true;
    // An older store lacks the options that came later.
    const shared = Object.keys(options).filter((option) => option in twin.options);
    const isAlike = shared.every((option) => twin.options[option] === options[option]);
    return twin.name === name && twin.plugin === plugin && isAlike;
  });
  return isSamePolicy && modelIdentity(modelOf(...a)) === modelIdentity(modelOf(...b));
}

/** At most `most` of the items, evenly spaced, with the first and the last. */
export function spread<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  const step = (items.length - 1) / (most - 1);
  return Array.from({ length: most }, (_, at) => items[Math.round(at * step)]);
}
