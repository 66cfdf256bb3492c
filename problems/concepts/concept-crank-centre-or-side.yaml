format: 1
title: Centre against side crankshafts
topic: Concept questions

statement: |
  What makes a crankshaft a side crankshaft, and not a centre one?

ask:
  answer:
    options:
      - text: Its pin overhangs the bearings, carried by a single web.
        right: true
        why: >-
          The pin is a cantilever, so a rod with an unsplit end can slide on. A centre crank's pin lies between two
          webs and two bearings.
      - text: Its pin lies between two webs, with a bearing beside each web.
        why: That describes the centre crankshaft.
      - text: Its axis is set to one side of the centre line of the cylinder.
        why: That is an offset cylinder, which may have either kind of shaft.
      - text: Its flywheel is at one end, and not between two of the bearings.
        why: The names tell where the crank is, and not the flywheel.
