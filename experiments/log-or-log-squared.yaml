# yaml-language-server: $schema=../study.schema.json
# The paper proves that Algorithm 1's regret is O(log² n), and asks in its Section 5.1 whether it is
# O(log n). With m = 1 this is the paper's Example 1 with the shock. With m = 2 and 5 it is a smooth
# model that meets the paper's assumptions. It takes about half an hour on two cores; then see what
# "regretlab growth" makes of it.
name: log-or-log-squared
seed: 1
grid:
  m: [1, 2, 5]
  # Multiples of 4: with m = 1, only the offline LP could sell a fraction of a unit of capacity.
  n: [100, 316, 1000, 3164, 10000, 31624, 100000, 316228, 1000000]
model:
  capacity: if(m == 1, 0.25, 0.375) * n
  consumption: if(m == 1, 1, uniform(0.5, 1))
  reward: >-
    if(m == 1,
      uniform(0, 1) + if(t > 0.5, 2, 0),
      m * if(bernoulli(0.5 + 0.4 * sin(2 * pi * t)), sqrt(uniform(0, 1)), 1 - sqrt(uniform(0, 1))))
policies: [single-sample]
replications: 600
