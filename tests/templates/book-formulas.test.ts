import { describe, expect, test } from "vitest";
import { compileTemplate } from "@/lib/templates/compile";
import { workedSteps } from "@/lib/templates/solution";
import { pinnedVariant } from "@/lib/variants/pin";
import { doubtsOf, faultsOf, kindsOf, oneStep, repaired, shown } from "./book";
import { casesIn, problem, yaml } from "./fixtures";

const row = (kind, given, is, unit, value, units = undefined) => ({ kind, given, is, unit, value, in: units });
const BELT = { d: "325 mm", N: "1040 rpm" };

// The values were worked on a calculator, from each formula as its book means it.
const MORE = [
  row("converts", BELT, "pi*d*N/60", "m/s", 17.6976),
  row("converts", BELT, "πdN/60000", "m/s", 17.6976, { d: "mm", N: "rpm" }),
  row("converts", BELT, "3.14*d*N/(60*1000)", "m/s", 17.6887, { d: "mm", N: "rpm" }),
  row("converts", { N: "900 rpm" }, "2*pi*N/60", "rad/s", 94.2478, { N: "rpm" }),
  row("converts", { N: "900 rpm" }, "pi*N/30", "rad/s", 94.2478, { N: "rpm" }),
  row("converts", { P: "10 kW", N: "900 rpm" }, "60*10^6*P/(2*pi*N)", "N*mm", 106103, { P: "kW", N: "rpm" }),
  row("converts", { P: "10 kW", N: "900 rpm" }, "60*P/(2*pi*N)", "N*m", 106.103, { P: "W", N: "rpm" }),
  row("converts", { H: "5 hp", n: "1750 rpm" }, "63025*H/n", "lbf*in", 180.071, { H: "hp", n: "rpm" }),
  row("converts", { z: "19", p: "12.7 mm", n: "960 rpm" }, "z*p*n/60000", "m/s", 3.8608, { p: "mm", n: "rpm" }),
  row("converts", { v: "12 m/s", d: "0.3 m" }, "60*v/(pi*d)", "rpm", 763.944, { v: "m/s", d: "m" }),
  row("converts", { V: "72 km/h" }, "V/3.6", "m/s", 20, { V: "km/h" }),
  row("converts", { F: "800 N", d: "300 mm" }, "F*d/2000", "N*m", 120, { F: "N", d: "mm" }),
  row("converts", { T: "250 N*m", d: "25 mm" }, "16000*T/(pi*d^3)", "MPa", 81.4873, { T: "N*m", d: "mm" }),
  row("converts", { F: "100 N", a: "30 deg" }, "F*sin(a*pi/180)", "N", 50, { F: "N", a: "deg" }),
  row("converts", { a: "30 mm", b: "60 mm" }, "asin(a/b)*180/pi", "deg", 30, { a: "mm", b: "mm" }),
  row("converts", { a: "30 mm", b: "60 mm" }, "(180 - 2*asin(a/b))*pi/180", "rad", 2.0944, { a: "mm", b: "mm" }),
  row("converts", { n: "1080 rpm", Lh: "10000 h" }, "60*n*Lh/1e6", "Mrev", 648, { n: "rpm", Lh: "h" }),
  row("bare-angle", { p: "12.7 mm", z: "19" }, "p/sin(180/z)", "mm", 77.1593),
  row("converts", { C: "30 kN", P: "5 kN", n: "1000 rpm" }, "(C/P)^3*10^6/(60*n)", "h", 3600, {
    C: "kN",
    P: "kN",
    n: "rpm",
  }),
  row("converts", { P: "3 kN", n: "1080 rpm", Lh: "10000 h" }, "P*(60*n*Lh/10^6)^(1/3)", "kN", 25.9605),
  row("converts", { k: "10 N/mm", m: "2 kg" }, "sqrt(k/m)*60/(2*pi)", "rpm", 675.237),
  row("turns", { P: "3 kN", L: "648 Mrev" }, "P*L^(1/3)", "kN", 25.9605, { P: "kN", L: "Mrev" }),
  row("bare-angle", { T1: "1200 N", mu: "0.3" }, "T1/exp(mu*144)", "N", 564.587),
  row("bare-angle", { D: "650 mm", d: "325 mm", C: "3 m" }, "180 - 60*(D-d)/C", "deg", 173.5),
  row("bare-angle", { a: "20 deg" }, "90 - a", "deg", 70),
  row("bare-angle", { z: "18" }, "360/z", "deg", 20),
  row("bare-angle", { F: "100 N", phi: "30" }, "F*sin(phi)", "N", 50),
  row("turns", { T: "100 N*m", N: "900 rpm" }, "2*pi*N*T", "W", 9424.78),
  row("turns", { mu: "40 cP", N: "15 rev/s", p: "1.2 MPa", k: "1000" }, "k^2*mu*N/p", null, 0.5),
  row("turns", { z: "19 teeth", p: "0.0127 m", n: "16 rev/s" }, "z*p*n", "m/s", 3.8608),
  row("turns", { C: "30 kN", P: "5 kN" }, "(C/P)^3", "Mrev", 216, { C: "kN", P: "kN" }),
  row("empirical", { v: "9 m/s" }, "5.6/(5.6 + sqrt(v))", null, 0.651163, { v: "m/s" }),
  row("empirical", { B: "300 BHN" }, "3.4*B", "MPa", 1020, {}),
  row("empirical", { F: "100 N", a: "60 deg" }, "F*cos(90 - a) + 0", "N", 86.6025, { F: "N", a: "deg" }),
  row("notation", { mu: "0.3", theta: "160 deg" }, "e^μθ", null, 2.31118),
  row("notation", { mu: "0.3", theta: "160 deg" }, "y = e^(−μ θ)", null, 0.432679),
  row("notation", { e: "20 mm", r: "40 mm" }, "e^2/r^2", null, 0.25),
  row("notation", { theta_1: "60 deg" }, "cos^2 θ₁ + sin²(θ₁)/3", null, 0.5),
  row("notation", { a: "30 mm", b: "60 mm" }, "2 sin⁻¹(a/b) + arctan(1)", "deg", 105),
  row("notation", { D: "650 mm", d: "350 mm", C: "3 m" }, "2C + π[D + d]/2 + (D − d)²/4C", "mm", 7578.3),
  row("notation", { v: "20 m/s" }, "v²/2g", "m", 20.3874),
  row("notation", { b: "40 mm", h: "90 mm" }, "b h³/(2[1 + 5])", "mm^4", 2430000),
  row("notation", { sigma_max: "60 MPa" }, "σmax/√3", "MPa", 34.641),
  row("sound", { d: "40 mm" }, "pi*d^4/64", "mm^4", 125664, { d: "mm" }),
  row("sound", { d: "40 mm" }, "0.001*d", "mm", 0.04),
  row("sound", { F: "2 kN", L: "1 m", E: "200 GPa", I: "1e6 mm^4" }, "F*L^3/(48*E*I)", "mm", 0.208333),
  row("sound", { W: "5 kN", d: "50 mm" }, "0.0015*W*d/2", "N*m", 0.1875),
  row("sound", { N: "900 rpm" }, "2*pi/N", "s", 0.0666667),
  row("sound", { N: "900 rpm", z1: "20 teeth", z2: "60 teeth" }, "N*z1/z2", "rpm", 300),
  row("sound", { N: "900 rpm", T: "100 N*m" }, "T*N", "kW", 9.42478),
  row("sound", { N: "900 rpm", t: "2 min" }, "N*t", "rev", 1800),
  row("sound", { N: "900 rpm" }, "N", "Hz", 15),
  row("sound", { w: "94.2478 rad/s" }, "w/(2*pi)", "Hz", 15),
  row("sound", { a: "30 deg" }, "pi - 2*a", "deg", 120),
  row("sound", { a: "100 deg" }, "4*sin(a/2)/(a + sin(a))", null, 1.12235),
];
const CASES = [...casesIn("book-formulas.jsonl"), ...MORE];
const ofKind = (...kinds: string[]) => CASES.filter(({ kind }) => kinds.includes(kind));
const near = (value: number) => expect.toSatisfy((got) => Math.abs(got / value - 1) < 2e-5, `${value}`);

test.each(CASES.filter((it) => it.in))("$is, with its book's units, gives the book's value and no warning", (it) => {
  const source = oneStep(it.given, { is: it.is, in: it.in, unit: it.unit });
  expect([shown(source), doubtsOf(source), faultsOf(source)]).toEqual([near(it.value), [], []]);
});

test.each(ofKind("converts", "bare-angle", "turns"))(
  "$is is pointed out on its line, and repaired in one click",
  (it) => {
    const source = oneStep(it.given, { is: it.is, unit: it.unit });
    const doubts = doubtsOf(source);
    expect(doubts).toMatchObject([
      { confirm: `${it.kind}: ${it.is}`, message: expect.stringMatching(/As written, y is .* it is /) },
    ]);
    expect(source.split("\n")[doubts[0].line - 1]).toContain(it.is);
    const mended = repaired(source, doubts[0].repairs[0]);
    expect([shown(mended), doubtsOf(mended)]).toEqual([near(it.value), []]);
  },
);

test.each(ofKind("notation", "sound"))("$is gives its value with no warning", (it) => {
  const source = oneStep(it.given, { is: it.is, unit: it.unit });
  expect([shown(source), doubtsOf(source)]).toEqual([near(it.value), []]);
});

test.each(ofKind("empirical").slice(0, 4))("the empirical $is fails without its units, and is offered them", (it) => {
  const source = oneStep(it.given, { is: it.is, unit: it.unit });
  expect(shown(repaired(source, faultsOf(source)[0].repairs[0]))).toEqual(near(it.value));
});

test("a doubt gives both values, keeps the old one, and does not fail the check", () => {
  const source = oneStep(BELT, { is: "pi*d*N/60", unit: "m/s" });
  expect(doubtsOf(source)[0].message).toContain("As written, y is 1.853 m/s. With the repair, it is 17.7 m/s.");
  expect([shown(source), faultsOf(source)]).toEqual([near(1.85329), []]);
});

test("a confirmation holds until the formula changes", () => {
  const confirmed = ["converts: pi*d*N/60"];
  expect(kindsOf(oneStep(BELT, { is: "pi*d*N/60", unit: "m/s" }, { confirmed }))).toEqual([]);
  expect(kindsOf(oneStep(BELT, { is: "2*pi*d*N/60", unit: "m/s" }, { confirmed }))).toEqual(["converts"]);
});

test.each([
  [BELT, "pi*d*N/60", { d: "mm", N: "rpm" }, "m/s", 17.6976],
  [BELT, "pi*d*N/60000", { d: "m", N: "rpm" }, "m/s", 17.6976],
  [{ P: "10 kW", N: "900 rpm" }, "9550*P/N", { P: "W", N: "rpm" }, "N*m", 106.111],
  [{ T: "250 N*m", d: "25 mm" }, "16*T/(pi*d^3)", { T: "N*m", d: "mm" }, "MPa", 81.4873],
])("a constant that does not fit the listed units is caught: %j %s", (given, is, units, unit, value) => {
  const source = oneStep(given, { is, in: units, unit });
  expect(kindsOf(source)).toEqual(["constant"]);
  expect(shown(repaired(source, doubtsOf(source)[0].repairs[0]))).toEqual(near(value));
});

test("a name with a unit must be listed, in a unit of its kind", () => {
  const partly = oneStep(BELT, { is: "pi*d*N/60000", in: { N: "rpm" }, unit: "m/s" });
  expect(shown(repaired(partly, faultsOf(partly)[0].repairs[0]))).toEqual(near(17.6976));
  expect(faultsOf(oneStep(BELT, { is: "d*N", in: { d: "kg", N: "rpm" }, unit: "m/s" }))[0].message).toMatch(
    /For d: kg is a mass/,
  );
});

describe("a number followed by a name that is also a unit", () => {
  test("stays the unit where both make sense, with a warning and both repairs", () => {
    const source = oneStep({ N: "500 N" }, { is: "2 N", unit: "N" });
    const [{ repairs }] = doubtsOf(source);
    expect(
      [source, ...repairs.map((repair) => repaired(source, repair))].map((it) => [shown(it), kindsOf(it)]),
    ).toEqual([
      [2, ["unit-or-name"]],
      [1000, []],
      [2, []],
    ]);
  });

  test("may be a step that is written later, and makes no false cycle", () => {
    const steps =
      "steps:\n  y: { is: 6 mm / (2C) }\n  F: { is: 5 N, unit: N }\n  N: { is: 2 * F, unit: N }\n  C: { is: 1 m, unit: m }";
    const source = yaml(`${steps}\nask: { y: {}, N: {} }`);
    expect([shown(source), shown(source, "N"), kindsOf(source)]).toEqual([near(0.003), 10, []]);
  });
});

test.each([
  ["1/2μθ", /below the line/],
  ["m/2 v", /below the line/],
  ["e^mu*theta", /in the power/],
  ["√2μ", /under the root/],
  ["sin θ/2", /inside sin/],
  ["mv", /write m \* v/],
])("%s could be read two ways, so it is not guessed", (is, message) => {
  const given = { m: "2 kg", v: "3 m/s", mu: "0.3", theta: "30 deg" };
  expect(faultsOf(oneStep(given, { is }))[0].message).toMatch(message);
});

test("an equation offers to be solved for its step", () => {
  const source = oneStep({ T1: "1200 N", mu: "0.3", theta: "144 deg" }, { is: "T1/y = e^(μθ)", unit: "N" });
  const [{ repairs }] = faultsOf(source);
  expect(repairs[0].label).toBe("Solve it: y = T1 / exp(mu * theta)");
  expect(shown(repaired(source, repairs[0]))).toEqual(near(564.587));
});

test("a number field takes a decimal comma, and asks about 1,500", () => {
  const source = (value: string) =>
    yaml(`given: { a: { value: "${value}", unit: mm } }\nsteps: { y: { is: a, unit: mm } }\nask: { y: {} }`);
  expect(shown(source("0,35"))).toEqual(near(0.35));
  expect(faultsOf(source("1,500"))[0].repairs.map(({ label }) => label)).toEqual(["Write 1500", "Write 1.500"]);
});

describe("a chain with a step in the book's units", () => {
  const source = yaml(`
given:
  D: { label: Diameter, unit: mm, from: 200, to: 400, step: 5 }
  n: { unit: rpm, from: 800, to: 1200, step: 10 }
steps:
  N: { is: 2 * n, unit: rpm }
  v: { is: pi * D * N / 60000, in: { D: mm, N: rpm }, unit: m/s }
  Cv: { is: 3 / (3 + v), in: { v: m/s } }
statement: "{{D}} and {{n}}"
ask:
  N: {}
  v: { slips: [{ id: no-pi, is: D * N / 60000, say: "π?" }] }
  Cv: {}`);
  const givens = { D: "325", n: "520" };

  test("follows through, and knows slips", () => {
    const { marks, verdicts } = problem(source, givens);
    expect(Object.values(verdicts({ N: 1200, v: 20.42, Cv: 0.1281 }))).toEqual([
      "incorrect",
      "follow-through",
      "follow-through",
    ]);
    expect([5.633, 35.4].map((v) => marks({ v }).parts.v.slip)).toEqual(["no-pi", "diameter-for-radius"]);
  });

  test("is printed in the book's form, with the book's numbers", () => {
    const template = compileTemplate(source);
    const [{ why, text }] = workedSteps(template, pinnedVariant(template, "1", givens).variant.values, "point")[1]
      .workings;
    expect(text).toEqual(["v = pi * D * N / 60000", "= pi * 325 * 1040 / 60000", "= 17.7 m/s"]);
    expect(why).toBe("This formula takes $D$ in mm and $N$ in rpm.");
  });
});

test("a failure three steps later is blamed on the step with the bare angle", () => {
  const source = yaml(`
given:
  d: { unit: mm, from: 300, to: 350, step: 5 }
steps:
  theta: { is: 180 - 2*asin(d/(6 m)), unit: deg }
  k: exp(0.3 * theta)
  T: { is: 1000 N / k, unit: N }
statement: "{{d}}"
ask: { T: {} }`);
  expect(faultsOf(source)).toMatchObject([
    { path: ["steps", "theta", "is"], repairs: [{ label: expect.stringContaining("180 deg") }] },
  ]);
});

test("the book's units may list the step itself, and a later step, and the step is still there", () => {
  const listed = (own: string) =>
    yaml(`steps:\n  y: { is: "2", in: { y: ${own}, z: mm }, unit: mm }\n  z: { is: y, unit: mm }\nask: { z: {} }`);
  expect(shown(listed("mm"), "z")).toEqual(near(2));
  expect(faultsOf(listed("m"))[0].message).toMatch(/Make m the step's unit/);
});

test.each(["[y < 90]", "[{ that: y < 90, say: Too steep }]"])(
  "a doubt in the condition %s is repaired in place",
  (conditions) => {
    const source = yaml(`steps: { y: { is: 30 deg, unit: deg } }\nrequire: ${conditions}\nask: { y: {} }`);
    const [{ line, repairs }] = doubtsOf(source);
    const [condition] = compileTemplate(repaired(source, repairs[0])).require;
    expect([line, condition.source, condition.say]).toEqual([2, "y < 90 deg", conditions.match(/Too steep/)?.[0]]);
  },
);
