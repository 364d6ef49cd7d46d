import { dirname, join } from "node:path";
import { tableSettings } from "@regretlab/datasets";
import { describe, expect, test } from "vitest";
import { AMBIGUITIES, keyOf } from "../../datasets/test/ambiguities.ts";
import { fileWith, rejection } from "../../datasets/test/helpers.ts";
import { plain, read, workbook } from "../../datasets/test/tables.ts";
import { readStudy } from "../src/index.ts";

describe("a table's settings in a study", () => {
  function study(content, keys) {
    const text = `name: s\nmodel: { file: file, ${keys} }\npolicies: [greedy]\nreplications: 2\n`;
    return readStudy(join(dirname(fileWith(content)), "s.yaml"), { text });
  }
  const numbersIn = async (content, keys = "capacity: 1") =>
    (await study(content, keys)).attached.modelFile.content;

  test.each(AMBIGUITIES.filter(({ text }) => !text.startsWith("time")))(
    "$flag is a key under model",
    async ({ text, message, flag, outcomes }) => {
      const refused = await rejection(study(text, "capacity: 1"));
      expect(refused).toContain(message);
      expect(refused).not.toContain(" --");
      for (const value of Object.keys(outcomes)) {
        expect(refused).toContain(`"${keyOf(flag)}: ${value}" under model`);
        const { rewards, consumption } = plain(await read(text, { [keyOf(flag)]: value }));
        const clean = ["reward,x", ...rewards.map((reward, k) => `${reward},${consumption[k]}`)];
        const typed = `capacity: 1, ${keyOf(flag)}: ${value.toUpperCase()}`;
        expect(await numbersIn(text, typed)).toEqual(
          await numbersIn(clean.join("\n"), "capacity: 1, totals: keep"),
        );
      }
    },
  );

  test("every setting is a key", async () => {
    const settings = {
      ...{ reward: "fare", time: "day", resources: "x", ignore: "[y]", sheet: "Log" },
      ...{ encoding: "utf-8", decimal: "point", dates: "dmy", totals: "skip" },
      ...{ emptyReward: "zero", unsorted: "keep" },
    };
    expect(Object.keys(settings)).toEqual(Object.keys(tableSettings));
    const keys = Object.entries(settings).map((pair) => pair.join(": "));
    const book = workbook([
      ["day", "fare", "x", "y"],
      [1, 5, 2, 3],
    ]);
    expect(await numbersIn(book, `capacity: 1, ${keys.join(", ")}`)).toEqual(
      await numbersIn("reward,x\n5,2"),
    );
  });

  test("a capacity for each column makes each a resource, as the flag does", async () => {
    const { attached } = await study("reward,x,week\n5,1,2", "capacity: [3, 4]");
    expect(attached.modelFile.resources).toEqual(["x", "week"]);
  });
});
