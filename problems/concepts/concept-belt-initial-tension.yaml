format: 1
title: Initial tension
topic: Concept questions

statement: |
  An elastic belt on fixed centres is fitted with a tension of 800 N. It runs slowly, and under load its tight side
  pulls 1100 N. About how hard does the slack side pull?

ask:
  answer:
    options:
      - text: 500 N, as it shortens by what the tight side stretches
        right: true
        why: The belt's length is fixed, so the mean of the two tensions stays at 800 N.
      - text: 800 N, as the load is taken by the tight side alone
        why: The tight side stretches, and the extra length passes to the slack side, whose tension falls.
      - text: 300 N, as it takes the excess over the initial tension
        why: 300 N is the change in each side's tension, not the tension that is left.
      - text: 550 N, as friction holds the two sides at about 2 to 1
        why: Friction only limits the ratio. Below that limit, the load and the initial tension set it.
