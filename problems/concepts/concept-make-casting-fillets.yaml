format: 1
title: Casting an angle bracket
topic: Concept questions

given:
  better: { label: Layout of the drawing, pick: [left, right] }
steps:
  worse: { is: 'if(better == "left", "right", "left")' }

statement: |
  An angle bracket is to be sand cast. The two designs are shown in section. Which design is better, and why?

figure: { kind: casting-designs, feature: fillets, better: better }

ask:
  answer:
    options:
      - text: The one on the {{better}}, because it is less likely to crack as it cools.
        right: true
        why: >-
          A rounded bend of even thickness cools evenly. A sharp inside corner is a hot spot, and concentrates the
          stress of shrinking.
      - text: The one on the {{worse}}, because it is less likely to crack as it cools.
        why: That one has a sharp inside corner, which stays hot and weak while the legs shrink and pull on it.
      - text: The one on the {{better}}, because its pattern is cheaper to make.
        why: That is the better design, but not for this reason. Fillets add a little to the cost of a pattern.
      - text: The one on the {{worse}}, because its pattern is cheaper to make.
        why: >-
          Square corners do save a little on the pattern, but that is paid once. Every casting would risk a tear at
          the corner.
