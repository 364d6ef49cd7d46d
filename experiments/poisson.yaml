# yaml-language-server: $schema=../study.schema.json
# What does it cost not to know how many orders will come? They arrive as a Poisson process, at a
# steady rate (rush = 0) or at one that climbs to the end, while the rewards rise.
name: poisson
seed: 1
grid:
  rush: [0, 0.8]
  n: [100, 1000, 10000]
model:
  resources: 2
  arrivals: 1 + rush * (2 * t - 1) # its mean is 1, so n orders are expected
  capacity: 0.2 * n
  consumption: uniform(0, 1)
  reward: uniform(0, 1 + t)
policies: [single-sample, fluid-resolve, ahdla, dual-descent]
replications: 500
