format: 1
title: Grease against oil
topic: Concept questions

statement: |
  Most rolling bearings are greased. Which need is the best reason to use oil instead?

ask:
  answer:
    options:
      - text: Heat must be carried away from a fast bearing.
        right: true
        why: Oil can flow through the bearing to a cooler. Grease stays where it is, and heats up if it is churned.
      - text: Dust must be kept out with a simple seal.
        why: Grease does this better, as it forms a collar in the gap.
      - text: The lubricant must stay in on an upright shaft.
        why: Oil would drain out, where grease stays.
      - text: The bearing must run for years with no attention.
        why: That is the usual duty of a sealed, greased bearing.
