format: 1
title: The root fillet
topic: Concept questions

statement: |
  A gear is cut with a hob whose tips are sharp, in place of one with well-rounded tips. The teeth are otherwise the
  same. What is the main effect?

ask:
  answer:
    options:
      - text: Cracks start sooner under repeated bending.
        right: true
        why: >-
          The hob's tips form the root fillets. A smaller radius concentrates the stress just where bending is
          greatest.
      - text: The flanks pit sooner under repeated contact.
        why: Contact stress depends on the curvature of the working flanks, which is unchanged.
      - text: The ratio of speeds varies during each mesh.
        why: The ratio comes from the involute. The fillet lies below it, and touches nothing.
      - text: The teeth grow stronger, having more room at the root.
        why: Clearance adds no strength, and the sharper corner takes some away.
