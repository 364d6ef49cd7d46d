const SUMMED = "reward,x\n1,1\n2,1\n4,1\n7,3\n";

/** A file, where and why it is refused, and what each value of the setting makes of it. */
export const AMBIGUITIES = [
  {
    text: 'reward,x\n5,1\n"1,234",1\n',
    message: ':3: column "reward": the comma in "1,234" may mark decimals or thousands',
    flag: "--decimal",
    outcomes: { comma: { rewards: [5, 1.234] }, point: { rewards: [5, 1234] } },
  },
  {
    text: "reward;x\n5;1.234\n",
    message: ':2: column "x": the point in "1.234" may mark decimals or thousands',
    flag: "--decimal",
    outcomes: { point: { consumption: [1.234] }, comma: { consumption: [1234] } },
  },
  {
    text: "time,reward,x\n03/04/2017,5,1\n04/04/2017,6,1\n",
    message: ':2: column "time": "03/04/2017" is ambiguous',
    flag: "--dates",
    outcomes: { dmy: { times: [0, 1] }, mdy: { times: [0, 31] } },
  },
  {
    text: "time,reward,x\n2017-04-03,5,1\n42830,6,1\n",
    message: ':3: column "time": "42830" is a number among dates',
    flag: "--dates",
    outcomes: { serial: { times: [0, 2] } },
  },
  {
    text: "guest,reward,x\nG1,5,1\nTotal,5,1\n",
    message:
      ':3: column "reward": it is the sum of the other rows, so this looks like a row of totals',
    flag: "--totals",
    outcomes: { skip: { rewards: [5] }, keep: { rewards: [5, 5] } },
  },
  {
    text: "guest,reward,x\nAnn,5,1\nTotal July,5,1\nBo,6,1\nAugust subtotal,6,1\n",
    message: ':3: column "reward": it is the sum of row 2',
    flag: "--totals",
    outcomes: { skip: { rewards: [5, 6] } },
  },
  {
    text: "guest,reward,x\nAnn,5,1\nBo,6,1\n,11,2\n",
    message: ':4: column "reward": it is the sum of the other rows',
    flag: "--totals",
    outcomes: { skip: { rewards: [5, 6] } },
  },
  {
    text: SUMMED,
    message: ':5: column "reward": it is the sum of the other rows',
    flag: "--totals",
    outcomes: { skip: { rewards: [1, 2, 4] }, keep: { rewards: [1, 2, 4, 7] } },
  },
  {
    text: "reward,x\n5,1\n,2\n",
    message: ':3: column "reward": the cell is empty',
    flag: "--empty-reward",
    outcomes: { skip: { rewards: [5] }, zero: { rewards: [5, 0] } },
  },
  {
    text: "time,reward,x\n2,5,1\n1,6,1\n2,7,1\n",
    message: ':3: column "time": the time is before that of row 2',
    flag: "--unsorted",
    outcomes: {
      sort: { rewards: [6, 5, 7], times: [1, 2, 2] },
      keep: { rewards: [5, 6, 7], times: undefined },
    },
  },
];

export const keyOf = (flag) => flag.slice(2).replace("-r", "R");
