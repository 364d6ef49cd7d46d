// Writes the tutorial's two logs of made-up requests. Later ones pay more.
import { writeFileSync } from "node:fs";

const DAY = 86_400_000;
const STAYS = ["1,1,", "1,1,", ",1,1", "1,1,1", ",1,", "1,,", ",,1"];

let state = 1;
function random() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}
const pick = (list) => list[Math.floor(random() * list.length)];

function write(year, friday, count) {
  const leads = Array.from({ length: count }, () => Math.ceil(120 * random()));
  let total = 0;
  const rows = leads
    .sort((a, b) => b - a)
    .map((lead, k) => {
      const stay = pick(STAYS);
      const nights = stay.replaceAll(",", "").length;
      const revenue = nights * Math.round(150 - 0.75 * lead + 60 * random());
      const booked = new Date(Date.parse(friday) - lead * DAY).toISOString().slice(0, 10);
      total += revenue;
      return [1001 + k, pick(["web", "phone", "agent"]), booked, revenue, stay].join(",");
    });
  const lines = ["request_id,channel,booked,revenue,fri,sat,sun", ...rows, `Total,,,${total},,,`];
  writeFileSync(new URL(`${year}.csv`, import.meta.url), `${lines.join("\n")}\n`);
}

write(2024, "2024-07-12", 84);
write(2025, "2025-07-18", 90);
