format: 1
title: When a worm drive locks
topic: Concept questions

statement: |
  A hoist's load turns its worm drive backwards when the motor is off. Which change makes the drive more likely to
  hold?

ask:
  answer:
    options:
      - text: Fewer starts, on a worm of the same diameter and module
        right: true
        why: >-
          The lead angle falls. The drive locks when $\mu \ge \cos\alpha\tan\gamma$, at the cost of an efficiency
          under 50 %.
      - text: More starts, on a worm of the same diameter and module
        why: The lead angle rises, so the drive is more efficient and runs back more easily.
      - text: A thinner worm, with the same starts and module
        why: The same lead on a smaller diameter is a steeper thread.
      - text: A polished worm, running in a better lubricant
        why: Locking relies on friction, and this lowers it.
