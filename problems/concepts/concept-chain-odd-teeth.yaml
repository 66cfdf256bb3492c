format: 1
title: An odd number of teeth
topic: Concept questions

statement: |
  A chain has an even number of links. Why is its small sprocket usually given an odd number of teeth, such as 19 or
  21?

ask:
  answer:
    options:
      - text: Each tooth meets inner and outer links in turn, which evens the wear.
        right: true
        why: >-
          With an even count, a tooth would always meet the same kind of link, and alternate teeth would wear
          differently.
      - text: One strand rises while the other falls, which cancels the polygon effect.
        why: The tight strand's speed varies whatever the slack one does. Only more teeth reduce that.
      - text: One more tooth lies inside the wrap, which lowers the load on each.
        why: The teeth in mesh follow from the wrap and the size of the count, not from its being odd.
      - text: The chain can be joined without a cranked link, which is stronger.
        why: That comes from the even number of links, on any sprocket.
