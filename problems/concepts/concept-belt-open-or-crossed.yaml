format: 1
title: Open against crossed belt
topic: Concept questions

statement: |
  An open flat belt joins a small pulley to a large one. It is replaced by a crossed belt on the same pulleys and
  centres. What changes? Choose all that apply.

ask:
  answer:
    multiple: true
    options:
      - text: The driven pulley turns the other way.
        right: true
        why: The strands change sides between the pulleys.
      - text: The wrap on the small pulley grows.
        right: true
        why: It goes from under 180° to over 180°, and is now the same on both pulleys.
      - text: A shorter belt is enough for the same centres.
        why: >-
          It must be longer: the last term of its length has $(D + d)^2$ in place of $(D - d)^2$.
      - text: The driven pulley turns faster.
        why: The ratio of speeds depends on the diameters, which have not changed.
      - text: The belt can be expected to last longer.
        why: It twists, and rubs on itself at the crossing, so it wears out sooner.
