format: 1
title: Virtual teeth
topic: Concept questions

statement: |
  The form factor of a helical gear is read for $z/\cos^3\psi$ teeth, not for its true number $z$. Why?

ask:
  answer:
    options:
      - text: Square to the tooth, the pitch surface curves like that of a larger spur gear.
        right: true
        why: >-
          That section of the pitch cylinder is an ellipse, with radius $r/\cos^2\psi$ at the tooth. The normal module
          gives the third cosine.
      - text: Several teeth are in mesh at once, and so share the load like a larger gear.
        why: Overlap does help, but the form factor describes the shape of one tooth.
      - text: Each tooth is longer than the face is wide, and so counts as more than one.
        why: The tooth's length is $b/\cos\psi$, and has no effect on its profile.
      - text: Part of the tooth's force is axial, and so does not bend it about its root.
        why: The tooth bends square to itself, under the tangential and axial forces together.
