format: 1
title: Why bearings are preloaded
topic: Concept questions

statement: |
  The two angular-contact bearings of a lathe's spindle are pressed against each other along the axis when they are
  fitted. What is gained?

ask:
  answer:
    options:
      - text: The spindle deflects less under the cutting force.
        right: true
        why: Preload takes up the clearance, and a ball's contact gets stiffer as it is loaded.
      - text: The bearings run cooler at the highest speeds.
        why: Preload adds friction and heat, which is what limits it.
      - text: The bearings get a higher dynamic load rating.
        why: The rating is fixed by the bearing's make. Preload is one more load on it.
      - text: The spindle is free to grow as it warms up.
        why: With no clearance left, growth changes the preload, and must be allowed for.
