format: 1
title: An even number of links
topic: Concept questions

statement: |
  Why is a roller chain given an even number of links where possible?

ask:
  answer:
    options:
      - text: An odd number needs a cranked link, which is weaker.
        right: true
        why: >-
          Inner and outer links alternate. An odd chain closes only with an offset link, whose plates bend under load.
      - text: An odd number makes the two strands unequal in length.
        why: The strands' lengths are set by the sprockets and the sag, not by whether the count is even.
      - text: An odd number brings the same roller to the same tooth.
        why: That depends on a common factor of the links and the teeth, which is likelier when both are even.
      - text: An odd number makes the polygon effect more severe.
        why: That effect depends on the sprocket's teeth, not on the chain's links.
