# yaml-language-server: $schema=../study.schema.json
# Does Algorithm 1's squared distance from the population price fall as 1 / (n − j), as Theorem 1
# says? This model meets the paper's assumptions. Run it with "regretlab theory".
name: dual-convergence
seed: 1
grid:
  n: [1000, 10000]
model:
  resources: 2
  capacity: 0.375 * n
  consumption: uniform(0.5, 1)
  let:
    rising: bernoulli(0.5 + 0.4 * sin(2 * pi * t))
    root: sqrt(uniform(0, 1))
  reward: m * if(rising, root, 1 - root)
policies:
  - single-sample
  - { name: single-sample, samples: 4, label: four-samples }
  - sample-price
replications: 300
