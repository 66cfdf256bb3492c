format: 1
title: Locating and floating bearings
topic: Concept questions

statement: |
  A long shaft runs on two deep-groove ball bearings, and gets much hotter than its housing. Both inner rings are
  fixed to the shaft. How should the outer rings be held along the axis?

ask:
  answer:
    options:
      - text: One held both ways, and the other free to slide
        right: true
        why: One bearing locates the shaft. The other floats, so the shaft can grow without loading either.
      - text: Both held both ways, so that they share the thrust
        why: The growing shaft would force the bearings apart, with a thrust far above the working load.
      - text: Both free to slide, so that the shaft centres itself
        why: Nothing would locate the shaft or resist a thrust.
      - text: Each held on its outer side only, with no end play
        why: The shaft grows outwards, against just those shoulders.
