# yaml-language-server: $schema=../study.schema.json
# Which policy loses least when demand is stationary (1), seasonal (2) or shocked at half time (3)?
# There are 12 types of order, so that every policy can take part. Rewards then tie at the price,
# and the policies whose price stays on a tie split them.
name: tournament
seed: 1
grid:
  demand: [1, 2, 3]
  n: [200, 2000]
model:
  resources: 2
  capacity: 0.3 * n
  let:
    route: categorical([2, 2, 1]) # the first resource, the second, or both
    mood: "[0.5, 0.5 + 0.4 * sin(2 * pi * t), if(t > 0.5, 0.9, 0.1)][demand]"
    class: categorical([4 * (1 - mood), 3 * (1 - mood), 2 * mood, mood])
  consumption: [route != 2, route != 1]
  reward: "[1, 1.2, 1.9][route] * [1, 1.5, 2.3, 3.6][class]"
policies:
  - { name: single-sample, ties: split }
  - { name: ahdla, ties: split }
  - { name: sample-price, ties: split }
  - dual-descent
  - greedy
  - { name: population-price, ties: split }
  - { name: fluid-resolve, ties: split }
  - { name: one-time-learning, ties: split }
  - { name: dynamic-learning, ties: split }
  - { name: geometric-learning, ties: split }
  - mirror-descent
  - informed-descent
  - bayes-selector
  - adaptive-allocation
  - exponential-pricing
  - { name: quantile-threshold, every: 10 }
  - offline-to-online
replications: 300
