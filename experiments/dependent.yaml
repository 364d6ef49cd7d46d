# yaml-language-server: $schema=../study.schema.json
# Section 6 leaves dependent orders open. Does Algorithm 1's regret still grow slowly when the
# reward's level is an AR(1) process? Its spread is the same at every memory.
name: dependent
seed: 1
grid:
  memory: [0, 0.9, 0.99]
  n: [100, 1000, 10000]
model:
  resources: 1
  capacity: 0.25 * n
  let:
    level: if(j == 1, normal(0, 1), memory * previous(level, 0) + sqrt(1 - memory^2) * normal(0, 1))
  consumption: 1
  reward: uniform(0, 1) * exp(0.3 * level)
policies: [single-sample, fluid-resolve, ahdla, dual-descent]
replications: 250
