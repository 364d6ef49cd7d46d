# yaml-language-server: $schema=../study.schema.json
# Can a policy that forgets old orders follow a drift that ahdla lags behind? The policy is a
# plug-in: plug-in.ts, beside this file.
name: plug-in
seed: 1
plugins: [./plug-in.ts]
grid:
  drift: [0, 1]
  n: [500, 5000]
model:
  resources: 2
  capacity: 0.2 * n
  consumption: uniform(0, 1)
  reward: uniform(0, 2 - drift * t)
policies:
  - { name: recent-orders, memory: 0.05, label: short-memory }
  - { name: recent-orders, memory: 0.25, label: long-memory }
  - ahdla
  - single-sample
replications: 300
