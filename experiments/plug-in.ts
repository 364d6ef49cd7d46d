import { definePolicy } from "regretlab";

export default definePolicy({
  name: "recent-orders",
  summary: "Like ahdla, but over the latest orders alone: a share, memory, of the horizon.",
  options: { memory: 0.1 },
  start({ n, lp }, { memory }) {
    const recent = lp();
    return {
      price: ({ stock, left }) => recent.price(stock.map((b) => (b * recent.size) / left)),
      observe(order) {
        recent.add(order);
        if (recent.size > memory * n) recent.drop();
      },
    };
  },
});
