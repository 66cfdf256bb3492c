format: 1
title: Disc against drum
topic: Concept questions

statement: |
  Which of these are advantages of a caliper disc brake over a leading-and-trailing drum brake? Choose all that apply.

notes: |
  Some course notes list a smaller effort among the advantages of a disc. That is a misprint: with the same lining and
  radius, a disc needs more force than a drum with a leading shoe.

ask:
  answer:
    multiple: true
    options:
      - text: Its rubbing faces are cooled directly by the air.
        right: true
        why: Most of the disc is in the open, whereas a drum's heat has to pass through its wall.
      - text: Its torque changes less when the friction changes.
        right: true
        why: With no self-energising, torque is simply in proportion to $\mu$.
      - text: Heating does not move the rotor away from the lining.
        right: true
        why: >-
          A hot drum grows away from its shoes and lengthens the pedal's travel. A disc grows slightly toward its
          pads.
      - text: It needs a smaller applied force for the same torque.
        why: >-
          Some notes print that a disc needs less effort, but it needs more. It has no self-energising action, so friction
          does not help to apply it. That is why it usually has a servo.
      - text: Its lining works at a lower pressure for the same torque.
        why: Pads are much smaller than shoes, so their pressure is higher.
