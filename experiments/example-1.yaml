# yaml-language-server: $schema=../study.schema.json
# The paper's Example 1: one resource, with stock for a quarter of the orders. With shock = 2 the
# rewards jump at half time. Does a policy that knows a sample keep its regret low where one that
# learns from the past cannot?
name: example-1
seed: 1
grid:
  shock: [0, 2]
  n: [100, 1000]
model:
  resources: 1
  capacity: 0.25 * n
  consumption: 1
  reward: uniform(0, 1) + if(t > 0.5, shock, 0)
policies: [single-sample, ahdla, greedy]
replications: 1000
