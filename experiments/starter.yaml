# yaml-language-server: $schema=../study.schema.json
# A small study to edit. Its name in the store is this file's, unless you add "name:".
seed: 1
grid: # every combination is a cell; n is the number of orders
  n: [100, 1000]
  growth: [0, 1]
model:
  resources: 2
  capacity: 0.2 * n # one formula for all resources, or a list with one for each
  consumption: uniform(0, 1) # likewise
  reward: sum(a) * uniform(0, 1 + growth * t) # a is the consumption; t runs from 0 to 1
policies: # "regretlab policies" describes them all
  - single-sample
  - ahdla
  - { name: dual-descent, step: 0.5, label: slow-descent }
replications: 200
