# yaml-language-server: $schema=../study.schema.json
# What drives each policy's regret: scarce stock, the season, or the step size? Run it with
# "regretlab sensitivity".
name: sensitivity
seed: 1
grid:
  n: 300
model:
  resources: 2
  capacity: stock * n
  consumption: uniform(0, 1)
  reward: uniform(0, m * (1 + swing * sin(2 * pi * t)))
policies:
  - single-sample
  - { name: dual-descent, step: pace }
replications: 32
sensitivity:
  method: sobol
  points: 512
  ranges:
    stock: [0.05, 0.4]
    swing: [0, 0.8]
    pace: [0.5, 4]
