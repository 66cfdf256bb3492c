format: 1
title: Gears in a dusty place
topic: Concept questions

statement: |
  The open gears of a slow stone crusher have flanks with fine scratches from root to tip. All the teeth are growing
  thin. What is the best remedy?

ask:
  answer:
    options:
      - text: Enclose the gears, and keep their lubricant clean.
        right: true
        why: >-
          This is abrasion: grit between the sliding flanks laps them away.
      - text: Coat the gears more thickly with a sticky grease.
        why: On open gears, grease holds the grit and becomes a grinding paste.
      - text: Cut the gears more accurately, to lower the dynamic load.
        why: At low speed that load is small, and it is not what scratches the flanks.
      - text: Use a softer, tougher steel, which is less likely to crack.
        why: Nothing is cracking, and grit cuts a softer flank faster.
