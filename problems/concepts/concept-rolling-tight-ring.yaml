format: 1
title: Which ring is tight
topic: Concept questions

statement: |
  An idler pulley turns on a ball bearing round a fixed axle. The belt pulls in a fixed direction. Which ring needs an
  interference fit?

ask:
  answer:
    options:
      - text: The outer, since it turns relative to the load
        right: true
        why: If it were loose, it would roll slowly round its seat and wear it. The inner ring may be a sliding fit.
      - text: The inner, since it is the one that sits on a shaft
        why: >-
          That habit comes from turning shafts. Here the load always presses the inner ring at one place, so it does
          not creep.
      - text: The inner, since the load stays on one part of it
        why: A load that stays on one place holds the ring still. Such a ring may be loose.
      - text: Neither, since the belt's pull holds both in place
        why: The pull travels round the outer ring's seat, and makes a loose ring creep.
