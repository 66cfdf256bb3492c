format: 1
title: Why the pinion is harder
topic: Concept questions

statement: |
  A steel pinion drives a steel gear four times its size. Why is the pinion usually made the harder of the two?

ask:
  answer:
    options:
      - text: Each of its teeth is loaded four times as often.
        right: true
        why: Pitting and wear grow with the number of contacts. A harder pinion lets both last about equally long.
      - text: Each of its teeth carries four times the force.
        why: The forces on two teeth in mesh are equal and opposite.
      - text: Its flanks have four times the contact stress.
        why: The two flanks share one contact, and so one pressure.
      - text: Its shaft carries four times as much torque.
        why: The pinion turns faster, and carries a quarter of the gear's torque.
