/**
 * The course in teaching order: its modules, and their topics. A calculation names its topic itself. A design problem or
 * a concept question belongs to the topic that lists the start of its id, after `design-` or `concept-`.
 */
const SYLLABUS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "Brakes, clutches and engine parts": {
    "Energy and distance": "brake-capacity hoist-energy stopping",
    "Kinds of brake": "brake-contact brake-non-friction brake-power brake-use",
    "Block brakes": "block avoid-locking external-shoe long-shoe pivoted-shoe pv-limit self-locking two-shoes",
    "Band brakes": "band backstop",
    "Disc brakes": "disc caliper hot-spots squeal",
    "Drum brakes": "drum brake-factor fade hydraulics leading-shoe lining",
    "Cone brakes and clutches": "cone clutch uniform-wear wear-or-pressure",
    "Engine parts and the hook": "connecting-rod rod crank crankshaft crane-hook hook curved-beam",
  },
  "Belts, chains and gears": {
    "Belts and chains": "belt flat-belt v-belt chain",
    Gears: "gear spur helical worm",
  },
  "Bearings and manufacture": {
    "Sliding bearings": "journal film",
    "Rolling bearings": "rolling",
    "Design for manufacture": "make",
  },
};

export const MODULES: readonly string[] = Object.keys(SYLLABUS);

const SUBJECTS = Object.entries(SYLLABUS).flatMap(([module, topics]) =>
  Object.entries(topics).map(([topic, starts]) => ({ module, topic, starts: starts.split(" ") })),
);

export const TOPICS: readonly string[] = SUBJECTS.map(({ topic }) => topic);

/** Where a problem is taught. One that the syllabus does not place keeps its template's topic, and has no module. */
export function subjectOf(id: string, templateTopic: string): { module?: string; topic: string } {
  const name = `${id.replace(/^(design|concept)-/, "")}-`;
  const subject =
    SUBJECTS.find(({ topic }) => topic === templateTopic) ??
    SUBJECTS.find(({ starts }) => starts.some((start) => name.startsWith(`${start}-`)));
  return { module: subject?.module, topic: subject?.topic ?? templateTopic };
}
