# yaml-language-server: $schema=../study.schema.json
# Does the stock per order left stay near the δ-path when demand shifts, as Theorem 2 says? With
# shock = 2 the path climbs from 1/4 to 1/2 by half time. Run it with "regretlab theory".
name: delta-path
seed: 1
grid:
  shock: [0, 2]
  n: [1000, 10000]
model:
  resources: 1
  capacity: 0.25 * n
  consumption: 1
  reward: uniform(0, 1) + if(t > 0.5, shock, 0)
policies: [single-sample, fluid-resolve, population-price, ahdla]
replications: 300
