import { expect, test } from "vitest";
import { alignSample, capacityOf, readProblems } from "../src/index.ts";
import { fileWith, refusal } from "./example.ts";

const read = (content, times = true) => readProblems(fileWith(content), { times });
const plain = ({ rewards, consumption, times }) => [
  [...rewards],
  [...consumption],
  times && [...times],
];

test.each([
  "time,reward,x,y\n1,5,2,0\n1,-1.5,0.5,3\n",
  '\uFEFFx, Reward ,"y",TIME\r\n2,5,,1\r\n\r\n.5,"-15e-1",+3,1\r\n,,,\r\n',
  "time,reward,x,y,,\n1,5,2,,,\n1,-1.5,0.5,3\n",
  "time\treward\tx\ty\n1\t5\t2\t\n1\t-1.5\t0.5\t3",
])("a table is read by its header: %j", (text) => {
  const [{ orders, resources }] = read(text);
  expect(resources).toEqual(["x", "y"]);
  expect(plain(orders)).toEqual([
    [5, -1.5],
    [2, 0, 0.5, 3],
    [1, 1],
  ]);
});

test("an OR-Library file has its consumptions resource by resource", () => {
  const [first, second] = read(" 2\n3 2 0\n 7 8\n9 1 2 3\n4 5 6 10 20\n1 1 5 5 1 1");
  expect(plain(first.orders)).toEqual([[7, 8, 9], [1, 4, 2, 5, 3, 6], undefined]);
  expect([[...first.capacity], [...second.capacity]]).toEqual([[10, 20], [1]]);
});

test.each([
  ["", 1, "no orders"],
  ["reward,x\n", 1, "no orders"],
  ["rewards,x\n1,1", 1, 'no column "reward". Did you mean "rewards"?'],
  ["reward;x\n1,5;1", 1, "not by semicolons"],
  ["time,reward\n1,1", 1, "no column for a resource"],
  [",reward,x\n0,1,1", 1, "column 1 has no name"],
  ["reward,x,X\n1,1,1", 1, '"X" is given twice'],
  ["reward,x\n1,1\n\n1,5,1", 4, "the row has 3 cells, but the header has 2"],
  ["reward,x,\n1,5,1", 2, "the row has 3 cells, but the header has 2"],
  ["reward,x\n,1", 2, 'column "reward": the cell is empty'],
  ['reward,x\n1,"1,234"', 2, 'column "x": "1,234" is not a plain number'],
  ["reward,x\n0x10,1", 2, "not a plain number"],
  ["reward,x\n1e999,1", 2, "not a plain number"],
  ['reward,x\n1,"1', 2, "not valid CSV"],
  ["time,reward,x\n2,1,1\n1,1,1", 3, "sort the rows by time"],
  ["1\n2 1 0\n5 6\n1 1", 4, "ends before the capacities of problem 1"],
  ["1\n2 1 0\n5 x\n1 1 1", 3, '"x" is not a number, in the rewards of problem 1'],
  ["1\n1 1 0\n5 1 1\n9", 4, "more follows problem 1"],
  ["1\n1 1 0\n5 1 -1", 3, "cannot be negative"],
  ["1\n999999999999 5 0", 2, "too short"],
])("%j is refused", (text, line, cause) => {
  const message = refusal(() => read(text));
  expect(message).toContain(`file:${line}: `);
  expect(message).toContain(cause);
});

test("times are not looked at where they are not needed", () => {
  expect(plain(read("time,reward,x\nMonday,2,3", false)[0].orders)).toEqual([[2], [3], undefined]);
});

test("one capacity stands for every resource", () => {
  const [problem] = read("reward,x,y\n1,1,1");
  const capacity = (flag) => [...capacityOf(problem, flag, "f")];
  expect([capacity("3"), capacity("0, 2.5")]).toEqual([
    [3, 3],
    [0, 2.5],
  ]);
  expect(refusal(() => capacity("1,2,3"))).toContain("3 values, but f has 2 resources (x, y)");
  expect(refusal(() => capacity("1,"))).toContain("not a number");
  expect(refusal(() => capacity("-1"))).toContain("not a number from 0 up");
  expect(refusal(() => capacity(undefined))).toContain("give --capacity");
});

test("a sample's resources are matched by name", () => {
  const [problem] = read("reward,x,y\n1,1,1");
  const align = (text) => alignSample(read(text)[0], problem, "f");
  expect([...align("Y,reward,x\n1,9,2\n3,9,4").consumption]).toEqual([2, 1, 4, 3]);
  expect(refusal(() => align("reward,x,z\n1,1,1"))).toContain("are not those of the orders");
  expect(refusal(() => align("reward,x,y,z\n1,1,1,1"))).toContain("are not those of the orders");
});
