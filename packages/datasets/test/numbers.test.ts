import fc from "fast-check";
import { expect, test } from "vitest";
import { NumberParser } from "../src/fields/numbers.ts";
import { damaged, runs } from "./damage.ts";
import { CLEAN, plain, quoted, read, textOf, withColumn } from "./tables.ts";

test.each([
  ["1,200.50", "-80", "3,100"],
  ["1 200.5", "−80", "3\u00A0100"],
  ["1'200.50", "-80.00", "3’100.-"],
  ["$1,200.50", "-$80", "$3,100"],
  ["$ 1,200.50 ", "($80.00)", "US$3,100"],
  ["£1200.5", "£-80", "GBP 3100"],
  ["1.2005E+03", "-8e1", "+3100."],
  ["'1200.5", "'-80", "'3100"],
])("rewards as %s, %s and %s", async (...cells) => {
  expect(plain(await read(textOf(quoted(withColumn(1, cells)))))).toEqual(CLEAN);
});

test.each([
  ["1.200,50", "-80", "3.100"],
  ["1.200,50 €", "-80,00 €", "3.100,- €"],
  ["1\u202F200,5\u00A0€", "80- €", "3 100 EUR"],
])("rewards as %s, %s and %s between semicolons", async (...cells) => {
  const text = textOf(withColumn(1, cells), ";").replace("0.25", "0,25");
  expect(plain(await read(text))).toEqual(CLEAN);
});

test("a damaged number is none, or is finite and agrees with JavaScript", () => {
  const parser = new NumberParser();
  const numbers = ["-1234.5e-3", "(1.234.567,50 €)", "12.5%", "0.1234567890123456"];
  const property = fc.property(fc.oneof(...numbers.map((number) => damaged(number))), (text) => {
    if (!parser.parse(text)) return true;
    const { value } = parser;
    return Number.isFinite(value) && (Number.isNaN(Number(text)) || value === Number(text));
  });
  fc.assert(property, runs(5000));
});

test("a number's value does not depend on the cell before it", () => {
  const numbers = [
    "1.234,50 €",
    "($1,200.50)",
    "12.- CHF",
    "-1 200",
    "$.5",
    "５ 円",
    "1,2e3",
    "7%",
  ];
  const cell = fc.constantFrom(...numbers).chain((one) => fc.tuple(fc.constant(one), damaged(one)));
  const parse = (parser, text) => {
    const { read, value, separator, isAmbiguous, unit } = { read: parser.parse(text), ...parser };
    return read && [value, separator, isAmbiguous, unit].join();
  };
  const property = fc.property(cell, ([first, second]) => {
    const used = new NumberParser();
    used.parse(first);
    return parse(used, second) === parse(new NumberParser(), second);
  });
  fc.assert(property, runs(5000));
});

test("an amount in any of these locales is read back exactly", async () => {
  const locales = ["en-US", "de-DE", "de-CH", "fr-FR", "en-IN", "nl-NL", "sv-SE", "pt-BR", "pl-PL"];
  const cents = fc.array(fc.integer({ min: -2e9, max: 2e9 }), { minLength: 1, maxLength: 3 });
  const currency = fc.constantFrom("EUR", "USD", "GBP", "SEK", "PLN", "INR", "BRL", "CHF");
  const property = fc.asyncProperty(
    fc.constantFrom(...locales),
    currency,
    cents,
    async (locale, currency, amounts) => {
      const { format } = new Intl.NumberFormat(locale, { style: "currency", currency });
      const rows = [["reward", "x"], ...amounts.map((amount) => [format(amount / 100), 1])];
      const { orders } = await read(textOf(rows, ";"));
      expect([...orders.rewards]).toEqual(amounts.map((amount) => amount / 100));
    },
  );
  await fc.assert(property, runs(100));
});
