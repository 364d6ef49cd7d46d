# yaml-language-server: $schema=../study.schema.json
# Li and Ye's Random Input I: steady demand, in which some orders give stock back. Is a sample
# worth anything when the past predicts the future as well?
name: li-ye-input-1
seed: 1
grid:
  n: [100, 1000]
model:
  resources: 4
  capacity: 0.25 * n
  consumption: uniform(-0.5, 1)
  reward: uniform(0, 10)
policies: [single-sample, ahdla, sample-price, dual-descent, greedy]
replications: 1000
