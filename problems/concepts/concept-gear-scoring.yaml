format: 1
title: Torn streaks on new teeth
topic: Concept questions

statement: |
  Within hours of its first run at full speed and load, a hot gearbox shows rough, torn streaks near the tips and
  roots of its teeth. The oil is clean. What is the best remedy?

ask:
  answer:
    options:
      - text: Cool the oil, and use one with extreme-pressure additives.
        right: true
        why: >-
          This is scoring: the film failed where sliding is fastest, and the flanks welded and tore.
      - text: Shot-peen the root fillets, and give them a larger radius.
        why: That guards against breakage by bending, which is not what is seen.
      - text: Fit a finer filter, and seal the case against dust.
        why: That guards against abrasion, but the oil is clean.
      - text: Change to a thinner oil, which reaches the mesh more easily.
        why: A thinner oil gives a thinner film, so the flanks touch sooner.
