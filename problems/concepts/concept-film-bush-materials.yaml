format: 1
title: Why white metal lines a bush
topic: Concept questions

statement: |
  White metal (babbitt) is soft and weak. Why is it still used, as a thin layer, to line journal bearings? Choose all
  that apply.

ask:
  answer:
    multiple: true
    options:
      - text: Grit sinks into it, and so spares the journal.
        right: true
        why: This is called embeddability.
      - text: It yields to suit a slightly misaligned shaft.
        right: true
        why: This is called conformability.
      - text: It does not readily weld to a steel journal.
        right: true
        why: So the rubbing at each start does little harm.
      - text: It keeps its strength when it runs hot.
        why: It softens quickly above about 120 °C. Hot bearings use bronze or aluminium alloys.
      - text: It resists fatigue better than bronze does.
        why: Fatigue is its weak point, and is the reason for a thin layer on a strong backing.
