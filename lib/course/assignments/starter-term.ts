/** The ready term, by the bank's ids. */

/** One assignment a week, in teaching order. */
export const STARTER_ASSIGNMENTS: Readonly<Record<string, readonly string[]>> = {
  "Energy and stopping distance": [
    "concept-brake-capacity",
    "concept-stopping-factors",
    "energy-vehicle",
    "energy-hoist",
    "stopping-distance",
  ],
  "Block brakes": [
    "concept-self-locking",
    "derive-short-shoe-effort",
    "block-short-shoe",
    "block-long-shoe",
    "derive-pivoted-shoe",
    "block-pivoted-shoe",
    "block-double",
    "block-double-hoist",
    "design-block-brake",
  ],
  "Band brakes": [
    "concept-band-tight-side",
    "derive-band-tension-ratio",
    "derive-band-torque",
    "band-simple",
    "band-differential",
    "band-capacity",
    "band-backstop",
    "design-band-brake",
  ],
  "Drum brakes": [
    "concept-leading-shoe",
    "shoe-internal-pair",
    "shoe-internal-four",
    "shoe-external-pair",
    "design-drum-brake",
  ],
  "Disc brakes and linings": [
    "concept-fade",
    "derive-pad-friction-radius",
    "disc-annular-pad",
    "disc-circular-pad",
    "brake-factors",
    "lining-selection",
    "design-disc-brake",
  ],
  "Cone brakes and clutches": [
    "concept-uniform-wear",
    "cone-brake",
    "derive-clutch-torque-new",
    "derive-clutch-torque-worn",
    "clutch-plate",
    "clutch-cone",
    "design-cone-brake",
    "design-clutch",
  ],
  "Engine parts and the hook": [
    "connecting-rod",
    "crankshaft-dead-centre",
    "crankshaft-max-torque",
    "crane-hook",
    "design-connecting-rod",
    "design-crankshaft",
    "design-crane-hook",
  ],
  "Belt drives": [
    "concept-belt-creep",
    "belt-flat-width",
    "belt-max-power",
    "belt-v-tensions",
    "belt-v-selection",
    "design-flat-belt",
    "design-v-belt",
  ],
  "Chain drives": [
    "concept-belt-chain-or-gear",
    "concept-chain-polygon",
    "concept-chain-even-links",
    "chain-length",
    "chain-rating",
    "design-chain",
  ],
  "Spur gears": [
    "concept-gear-involute",
    "concept-gear-lewis",
    "spur-forces",
    "spur-rating",
    "spur-buckingham",
    "design-spur-pair",
  ],
  "Helical, bevel and worm gears": [
    "helical-forces",
    "helical-rating",
    "bevel-forces",
    "bevel-rating",
    "worm-forces",
    "worm-rating",
    "design-helical-pair",
  ],
  "Sliding bearings": [
    "concept-film-wedge",
    "concept-film-stability",
    "journal-heat-balance",
    "journal-raimondi-boyd",
    "bearing-hydrostatic",
    "design-journal-bearing",
  ],
  "Rolling bearings": [
    "concept-rolling-ratings",
    "concept-rolling-locating",
    "rolling-life",
    "rolling-duty-cycle",
    "rolling-taper-pair",
    "design-rolling-bearing",
  ],
  "Design for manufacture": [
    "concept-make-casting-walls",
    "concept-make-forging-parting",
    "concept-make-turned-relief",
    "concept-make-hole-entry",
    "concept-make-milled-corners",
    "concept-make-weld-balance",
    "concept-make-fewer-parts",
    "concept-make-hole-basis",
    "fit-limits",
  ],
};

export interface StarterPaper {
  title: string;
  /** One of the gradebook's default categories. */
  categoryKey: string;
  /** How many of the weekly assignments come before it. */
  afterWeek: number;
  minutes: number;
  bankIds: readonly string[];
}

/** No concept question is also in an assignment, since its answer would be the same. */
export const STARTER_PAPERS: readonly StarterPaper[] = [
  {
    title: "Mid-semester paper",
    categoryKey: "mid-semester",
    afterWeek: 7,
    minutes: 120,
    bankIds: [
      "concept-avoid-locking",
      "concept-backstop",
      "concept-disc-against-drum",
      "concept-clutch-capacity",
      "concept-hook-section",
      "exam-band-torque-from-effort",
      "exam-disc-slowing",
      "exam-shoe-hinge-reaction",
      "exam-lining-stepped-cylinder",
      "exam-clutch-from-power",
    ],
  },
  {
    title: "End-semester paper",
    categoryKey: "end-semester",
    afterWeek: 14,
    minutes: 180,
    bankIds: [
      "concept-belt-centrifugal",
      "concept-gear-pitting",
      "concept-film-viscosity-index",
      "concept-rolling-tight-ring",
      "concept-make-casting-cores",
      "exam-hoist-band-lining",
      "exam-shoe-length-and-width",
      "exam-crankshaft-unequal-spans",
      "belt-v-tensions",
      "spur-buckingham",
      "worm-forces",
      "journal-raimondi-boyd",
      "rolling-duty-cycle",
    ],
  },
];
