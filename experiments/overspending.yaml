# yaml-language-server: $schema=../study.schema.json
# Regret plus constraint violation, when the capacity may be overspent. Each replication draws its
# own capacity, and pilot replications choose the step size.
name: overspending
seed: 1
grid:
  n: [100, 1000, 10000]
scenarios:
  steady: { jump: 0 }
  rising: { jump: 1 }
model:
  instance:
    d: uniform(1/3, 2/3)
  capacity: d * n
  consumption: uniform(0, 2)
  reward: uniform(0, 2) + if(t > 0.5, jump, 0)
  overspend: true
metrics:
  - violation
  - score: regret + 2 * violation
policies:
  - { name: dual-descent, step: { tune: [0.25, 1, 4, 16] } }
  - single-sample
tuning: { metric: score }
replications: 200
