format: 1
title: How an oil film carries load
topic: Concept questions

statement: |
  A journal bearing is fed with oil at 0.1 MPa, yet its film carries a mean pressure of 2 MPa. Where does this
  pressure come from?

ask:
  answer:
    options:
      - text: The journal drags viscous oil into a gap that narrows.
        right: true
        why: >-
          More oil is dragged in than could be dragged out, so pressure rises until the flow is the same at each
          section.
      - text: The journal flings the oil outwards against the bush.
        why: The oil's inertia is tiny in so thin a film, and would act equally all round.
      - text: The oil is heated by friction, and has no room to expand.
        why: The bearing's ends are open. Heat thins the oil, and so lowers the pressure.
      - text: The feed pressure is multiplied, as in a hydraulic press.
        why: A press multiplies force, not pressure. The film works with no feed pressure at all.
