import { parseStudy } from "../src/index.ts";

export { fileWith, refusal, rejection } from "../../datasets/test/helpers.ts";

export const EXAMPLE = `name: x
grid:
  n: [10, 20]
model:
  resources: 2
  capacity: 0.2 * n
  consumption: uniform(0, 1)
  reward: uniform(0, 2)
policies:
  - greedy
replications: 5
`;

/** The example, with each pair of texts replaced. */
export function edited(...pairs) {
  let text = EXAMPLE;
  for (let at = 0; at < pairs.length; at += 2) {
    if (!text.includes(pairs[at])) throw new Error(`The example has no "${pairs[at]}".`);
    text = text.replace(pairs[at], () => pairs[at + 1]);
  }
  return text;
}

export const studyWith = (...pairs) => parseStudy(edited(...pairs), "s.yaml");
