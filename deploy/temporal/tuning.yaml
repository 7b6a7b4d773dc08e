# By default the server looks for work 20 times a second, which adds to every decision.
history.transferProcessorMaxPollRPS:
  - value: 2000
# Gives a mail straight back to the worker that asked for it. It is off by default before 1.32.
system.enableActivityEagerExecution:
  - value: true
# One server gains nothing from partitions, and a task may wait in one that no worker polls.
matching.numTaskqueueReadPartitions:
  - value: 1
matching.numTaskqueueWritePartitions:
  - value: 1
# Lets a decision go before vendors' runs, which have a lower priority. Older servers have it off by default.
matching.useNewMatcher:
  - value: true
