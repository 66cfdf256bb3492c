format: 1
title: Rolling against sliding bearings
topic: Concept questions

statement: |
  For which duty has a rolling bearing the clearest advantage over a hydrodynamic journal bearing?

ask:
  answer:
    options:
      - text: Starting and stopping often, under full load
        right: true
        why: Its friction is low from rest. A journal rubs on its bush until it is fast enough to make a film.
      - text: Running for decades at a high, steady speed
        why: A full film has no wear or fatigue to limit its life, which is why large turbines use one.
      - text: Taking repeated shocks, with little noise
        why: An oil film cushions and damps. Small, hard contacts do neither.
      - text: Fitting round the pin of a one-piece crankshaft
        why: A bush is thin, and is easily made in halves. A rolling bearing's rings are not.
