export { isLoopback } from "./access.ts";
export { createDashboard } from "./app.ts";
export type { CoordinatorStatus } from "./cluster-watch.ts";
export { listen } from "./listen.ts";
