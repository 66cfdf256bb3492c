format: 1
title: Casting a hollow base
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  A hollow base is to be sand cast, and either design would serve. They are shown in section. Which design is better,
  and why?

figure: { kind: casting-designs, feature: cores, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it can be moulded without a separate core.
        right: true
        why: >-
          A hollow that widens towards its mouth is formed by the mould's own sand. That saves making, baking and
          setting a core.
      - text: The one on the {{worse}}, because it can be moulded without a separate core.
        why: Its lips turn inwards, so the pattern could not be drawn off the sand inside. That hollow needs a core.
      - text: The one on the {{better}}, because it can be moulded without any draft on its walls.
        why: That is the better design, but not for this reason. Its walls do need draft, and they have it.
      - text: The one on the {{worse}}, because it can be moulded without any draft on its walls.
        why: Both need draft on the outside. The inward lips also trap the sand, so this one needs a core.
