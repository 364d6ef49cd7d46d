import { runSync } from "@regretlab/base";
import { parseSource } from "@regretlab/study";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { checkRecurrence, computeDeadline, localTime } from "../src/schedules/calendar.ts";
import { fireIfDue } from "../src/schedules/firing.ts";
import { describeSchedule } from "../src/schedules/schedules.ts";
import { loggingRunner, openStore, origin, runStudy, TEXT } from "./fakes.ts";

const tz = "Europe/Berlin";
const MINUTE = 60_000;

function scheduled(since, changes = {}) {
  const store = openStore();
  store.pending.setSchedule({
    ...{ name: "s", file: "s.yaml", text: TEXT, settings: [], cron: "0 22 * * *", tz, add: 10 },
    ...{ until: null, seconds: null, settledAt: Date.parse(since), last: null, seed: null },
    ...changes,
  });
  const look = (time) =>
    runSync(fireIfDue(store.pending.schedules()[0], store, new Date(time).getTime()))?.note;
  async function complete() {
    for (const submission of store.pending.submissions()) {
      await runStudy(parseSource(submission), store, loggingRunner(), { origin });
      store.pending.finish(submission.id);
    }
  }
  return { store, look, complete };
}

/** The firings that a coordinator sees which looks every `step` minutes. */
function firings(cron, from, hours, step = 10) {
  const { look } = scheduled(from, { cron });
  const times = Array.from(
    { length: (hours * 60) / step },
    (_, k) => Date.parse(from) + (k + 1) * step * MINUTE,
  );
  return times.flatMap((time) => look(time)?.slice(5, 25) ?? []);
}

describe.each([10, 50])("looking every %i minutes as the clocks change", (step) => {
  test("a time that is skipped fires an hour later", () => {
    expect(firings("30 2 * * *", "2027-03-27T00:00+01:00", 60, step)).toEqual([
      "03-27T02:30:00+01:00",
      "03-28T03:30:00+02:00",
      "03-29T02:30:00+02:00",
    ]);
  });

  test("a time that comes twice fires the first time", () => {
    expect(firings("30 2 * * *", "2027-10-30T00:00+02:00", 60, step)).toEqual([
      "10-30T02:30:00+02:00",
      "10-31T02:30:00+02:00",
      "11-01T02:30:00+01:00",
    ]);
  });

  test("an hourly schedule fires every real hour", () => {
    expect(firings("0 * * * *", "2027-10-31T01:10+02:00", 10 / 3, step)).toEqual([
      "10-31T02:00:00+02:00",
      "10-31T02:00:00+01:00",
      "10-31T03:00:00+01:00",
    ]);
  });
});

test("--until follows the clock through a change, and --for does not", () => {
  const evening = Date.parse("2027-03-27T22:00+01:00");
  const end = (until, seconds) => localTime(computeDeadline({ until, seconds, tz }, evening), tz);
  expect(end("06:00", null)).toBe("2027-03-28T06:00:00+02:00");
  expect(end(null, 8 * 3600)).toBe("2027-03-28T07:00:00+02:00");
  expect(end("06:00", 3600)).toBe("2027-03-27T23:00:00+01:00");
  expect(end("22:00", null)).toBe("2027-03-28T22:00:00+02:00");
});

test("of the firings missed in a long absence, only the last is made up", () => {
  const { store, look } = scheduled("2027-01-01T12:00+01:00", { until: "06:00" });
  expect(look("2027-01-20T03:00+01:00")).toBe(
    "2027-01-19T22:00:00+01:00: started, up to 10 replications",
  );
  expect(look("2027-01-20T03:01+01:00")).toBeUndefined();
  expect(store.pending.submissions()).toMatchObject([
    { deadline: Date.parse("2027-01-20T06:00+01:00") },
  ]);
});

test("a run that a restart left behind, with its time over, does not hold up the next", () => {
  const { look } = scheduled("2027-01-01T12:00+01:00", { until: "06:00" });
  for (const day of [1, 2]) expect(look(`2027-01-0${day}T23:00+01:00`)).toContain("started");
});

test("a missed firing whose time is over is skipped", () => {
  const { store, look } = scheduled("2027-01-01T12:00+01:00", { seconds: 3600 });
  expect(look("2027-01-02T09:00+01:00")).toContain("skipped, as its time was over");
  expect(store.pending.submissions()).toEqual([]);
});

test.each([
  [10, ["up to 10 replications", "up to 20 replications"]],
  [null, ['"s-seed-2"', '"s-seed-3"']],
])(
  "with add = %s, a firing during the last run is skipped, and the next goes on",
  async (add, notes) => {
    const { look, complete } = scheduled("2027-01-01T12:00+01:00", { add });
    expect(look("2027-01-01T21:59+01:00")).toBeUndefined();
    expect(look("2027-01-01T22:00+01:00")).toContain(notes[0]);
    expect(look("2027-01-02T22:00+01:00")).toContain("skipped, as the last run had not ended");
    await complete();
    expect(look("2027-01-02T23:00+01:00")).toBeUndefined();
    expect(look("2027-01-03T22:00+01:00")).toContain(notes[1]);
  },
);

describe.each([
  ["theory", { theory: { paths: true } }],
  ["sensitivity", { design: true }],
])("a schedule of the %s", (kind, attached) => {
  const name = `s:${kind}`;
  const settings = ["model.reward=x", "grid.x=1", "sensitivity={points: 8, ranges: {x: [1, 2]}}"];
  const own = { name, attached, settings, add: 2 };
  const other = { file: "s.yaml", text: TEXT, settings: [], deadline: null, schedule: null };

  test("counts its own replications, and waits only for a run of its own kind", async () => {
    const { store, look, complete } = scheduled("2027-01-01T12:00+01:00", own);
    await runStudy(parseSource({ ...other, settings }), store, loggingRunner(), { origin });
    store.pending.submit({ ...other, study: "s" });
    expect(look("2027-01-01T22:00+01:00")).toContain("started, up to 2 replications");
    await complete();
    expect(look("2027-01-02T22:00+01:00")).toContain("started, up to 4 replications");
    store.pending.submit({ ...other, study: name });
    expect(look("2027-01-03T22:00+01:00")).toContain("the last run had not ended");
  });

  test("stores a fresh seed under the study of that seed, and passes over one that is taken", async () => {
    const changes = { ...own, add: null, until: "06:00" };
    const { store, look, complete } = scheduled("2027-01-01T12:00+01:00", changes);
    store.pending.submit({ ...other, study: `s-seed-2:${kind}` });
    look("2027-01-01T22:00+01:00");
    expect(store.pending.submissions()[1]).toMatchObject({
      study: `s-seed-3:${kind}`,
      deadline: Date.parse("2027-01-02T06:00+01:00"),
    });
    await complete();
    const [run] = store.runs.lastOfEachKind("s-seed-3");
    expect([run.kind, run.parent, store.readStudy(run).seed]).toEqual([kind, "s-seed-3", 3]);
  });
});

test.each([
  [{ theory: { paths: false } }, "started, for the fluid LP alone"],
  [{ theory: { paths: true } }, "started, towards its precision"],
  [{ design: true }, "started, up to 10 replications"],
])("with a precision, a firing of %j is %s", (attached, note) => {
  const settings = [
    ...["model.reward=x", "grid.x=1", "sensitivity={points: 8, ranges: {x: [1, 2]}}"],
    "replications={halfWidth: 0.1}",
  ];
  const { store, look } = scheduled("2027-01-01T12:00+01:00", { attached, settings });
  expect(look("2027-01-01T22:00+01:00")).toContain(note);
  const { precision, replications } = parseSource(store.pending.submissions()[0]);
  if (attached.design) expect(replications).toBe(10);
  else expect(precision.halfWidth).toBe(0.1);
});

test.each([
  ["a year", "2028-01-01T23:00+01:00", "2027-01-01T13:00+01:00", "2027-01-01T22:00:00+01:00"],
  ["seconds", "2027-01-01T22:00+01:00", "2027-01-01T21:59:50+01:00", "2027-01-02T22:00:00+01:00"],
])("after the clock goes back by %s, the listed firing is the next", (_, ahead, back, next) => {
  const { store, look } = scheduled("2027-01-01T12:00+01:00");
  look(ahead);
  vi.setSystemTime(back);
  onTestFinished(() => vi.useRealTimers());
  expect(describeSchedule(store.pending.schedules()[0]).next[0]).toBe(next);
  look(back);
  expect(look(Date.parse(next) - 1000)).toBeUndefined();
  expect(look(next)).toContain(next);
});

test.each(["BST", "bst", "IST", "CST", "AST", "EST", "MST", "PST", "ART", "NST", "SST", "ECT"])(
  "the abbreviation %s is refused",
  (tz) => expect(() => checkRecurrence({ cron: "@daily", tz })).toThrow("is ambiguous"),
);

test.each(["UTC", "GMT", "CET", "JST", "Egypt", "NZ", "EST5EDT", "Etc/GMT"])(
  "the zone %s is accepted",
  (tz) => expect(() => checkRecurrence({ cron: "@daily", tz })).not.toThrow(),
);

test.each([
  ["0 22 * *", tz, "minute, hour, day"],
  ["H 22 * * *", tz, "minute, hour, day"],
  ["0 25 * * *", tz, "25"],
  ["0 0 31 2 *", tz, "--cron"],
  ["0 22 * * *", "Europe/Berlni", "unknown time zone"],
])("%s in %s is refused", (cron, tz, cause) => {
  expect(() => checkRecurrence({ cron, tz })).toThrow(cause);
});
