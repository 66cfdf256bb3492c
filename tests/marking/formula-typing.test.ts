import { describe, expect, it } from "vitest";
import { formulaSource } from "@/lib/formula/cancel";
import { checkFormula } from "@/lib/formula/check";
import { parseFormula } from "@/lib/formula/parse";
import { typedText } from "@/lib/formula/typed/print";
import { readTypedFormula } from "@/lib/formula/typed/read";
import { compileTemplate } from "@/lib/templates/compile";
import { randomFrom } from "@/lib/variants/draw";
import { asking, BAND, length, marker } from "./formula-templates";

const lines = (text: TemplateStringsArray) =>
  text.raw[0]
    .trim()
    .split("\n")
    .map((line) => line.trim());

function verdicts(source: string, expected: Record<string, string[]>) {
  const marked = marker(source);
  const cases = Object.entries(expected).flatMap(([verdict, all]) => all.map((typed) => [typed, verdict]));
  it.each(cases)("%s is %s", (typed, verdict) => {
    const { readAs, ...mark } = marked(typed);
    expect(mark.verdict, `${readAs} ${mark.feedback}`).toBe(verdict);
    if (readAs) expect(marked(readAs)).toEqual({ readAs, ...mark });
  });
}

describe("a band's torque", () => {
  verdicts(BAND, {
    correct: lines`
      P1 * R * (1 - exp(-mu * wrap))
      P1*R*(1-e^(-mu*theta))
      P1R(1-e^-μθ)
      P₁R(1 − e^(−µϑ))
      P_1 R (1 - e^{-mu theta})
      P_1R[1-1/e^(mutheta)]
      RP1(e^μθ-1)/e^μθ
      (P1 - P1/e^μθ)R
      (P1-P1e^(-μθ))*R
      P1 R (1 - e^-mu theta)
      P1 R (1 - e**(-mu*theta))
      P1.R.(1-e^(-mu.theta))
      P1 x R x (1 - exp(-mu x theta))
      P1×R·(1–exp(–μθ))
      T = P1R(1-e^(-μθ))
      t=P1R(1-e^(-μθ)).
      = P1R(1-e^(-μθ))
      p1 r (1 - Exp(-Mu Theta))
      P1R(1-E^(-ΜΘ))
      P1R(1-e^(-uθ))
      𝑃1𝑅(1−𝑒^(−𝜇𝜃))
      $P_{1} R \left(1 - e^{-\mu\theta}\right)$
      \frac{P_1 R (e^{\mu \theta} - 1)}{e^{\mu\theta}}
      P1R(1-(e^-μ)^θ)
      P1/e^μθ * R(e^μθ-1)
      P1R(1-2.718^(-μθ))
      P1R|e^(-μθ)-1|
      2P1R(1-e^(-μθ))/2
      √(P1²R²)(1-e^(-μθ))
      1,0 P1R(1-e^(-μθ))`,
    incorrect: lines`
      P1R
      0
      P1R(e^μθ-1)
      P1R(1-e^(-μ)θ)
      P1Rμθ
      1.001P1R(1-e^(-μθ))
      0.999P1R(1-e^(-μθ))
      1.01P1R(1-e^(-μθ))
      P1R(1-e^(-μθ)+0.00001)
      P1R(1-e^(-0.3θ))
      P1R/(1-1)
      P1R√(-μ)
      P1R e^(e^(e^(9θ)))`,
    unreadable: lines`
      T
      (P1-P2)R
      P1 D/2 (1-e^(-μθ))
      P1(1-e^(-μθ))
      P1R(1-e^(-μR))
      P1R-R
      PR(1-e^(-μθ))
      P1R2
      P1R(1-e^(-μθ)
      P1R(1-e^-mu*theta)
      P1R log(μ)
      P1/e^μθR(e^μθ-1)
      1234
      1234 N*m
      P1R = T
      P1R < 2
      band.torque(P1, P1, R)
      if(1, P1R, P1R)
      constructor
      __proto__
      <img src=x>
      P1R sin
      P1R min(μ)
      1e999 P1R`,
    blank: ["", " \u200b"],
  });

  const marked = marker(BAND);
  it.each([
    ["(P1-P2)R", "P2 cannot be used here. Use only P1, R, μ and θ."],
    ["P1(1-e^-μθ)", "This gives a force, but the answer is a torque or energy."],
    ["P1+R", "This adds a length to a force."],
    ["P1R(1-e^-mu*theta)", 'Is "theta" in the power too? Add brackets to show what you mean.'],
    [`${"(".repeat(60)}P1R${")".repeat(60)}`, "A formula nests at most 40 deep."],
    ["μ".repeat(201), "An answer is at most 200 characters."],
    [`P1R${"/μ θ".repeat(30)}`, "Add brackets to show what you mean."],
  ])("explains why %s cannot be marked", (typed, feedback) => {
    expect(marked(typed)).toMatchObject({ verdict: "unreadable", feedback });
  });

  it.each([
    ["P1R(1+e^-μθ)", "added"],
    ["P1R(e^-μθ-1)", "wrong-sign"],
    ["P1R(1-e^(-μθπ/180))", "angles-converted"],
    ["2P1R(1-e^-μθ)", "constant-factor"],
    ["P1Rμ", null],
  ])("names the slip in %s", (typed, slip) => {
    expect(marked(typed)).toMatchObject({ verdict: "incorrect", slip });
  });
});

describe("a friction radius", () => {
  const source = asking(
    `Ro: ${length(150, 160)}, Ri: ${length("0.95 * Ro", "0.97 * Ro")}`,
    `y: { is: "disc.frictionRadius(Ro, Ri)", unit: mm }`,
    "formula: [Ro, Ri]",
  );
  verdicts(source, {
    correct: lines`
      2/3 (Ro^3-Ri^3)/(Ro^2-Ri^2)
      2/3(Ro³-Ri³)/(Ro²-Ri²)
      ⅔(Rₒ³-Rᵢ³)/(Rₒ²-Rᵢ²)
      2(R_o^3-R_i^3)/3(R_o^2-R_i^2)
      2 (ro^3 - ri^3) / 3 (ro^2 - ri^2)
      2(R0²+R0Ri+Ri²)/(3(R0+Ri))
      0.667(Ro^3-Ri^3)/(Ro^2-Ri^2)
      .6666(Ro^3-Ri^3)/(Ro^2-Ri^2)
      0,667(Ro^3-Ri^3)/(Ro^2-Ri^2)
      (0.667Ro^3-0.6667Ri^3)/(Ro^2-Ri^2)
      (Ro^3-Ri^3)/1.5(Ro^2-Ri^2)`,
    // On so narrow a ring, the first three are within 0.03 % of the right value.
    incorrect: lines`
      (Ro+Ri)/2
      0.5001(Ro+Ri)
      √(RoRi)
      0.67(Ro^3-Ri^3)/(Ro^2-Ri^2)
      0.668(Ro^3-Ri^3)/(Ro^2-Ri^2)`,
    unreadable: ["R", "2/3 (Ro^3-Ri^3)", "2(Ro3-Ri3)/3(Ro2-Ri2)"],
  });

  it("reads 1,500 by the course's style", () => {
    const typed = "(Ro^3-Ri^3)/(1,500(Ro^2-Ri^2))";
    expect(marker(source)(typed, "comma")).toMatchObject({
      verdict: "correct",
      readAs: expect.stringContaining("1,5"),
    });
    expect(marker(source)(typed, "point").verdict).toBe("incorrect");
  });
});

describe("a pivot, whose angle has the symbol 2θ", () => {
  const given = String.raw`R: ${length(100, 300)}, arc: { symbol: 2\theta, unit: deg, pick: [90, 120] }`;
  verdicts(asking(given, `y: { is: "block.pivotDistance(R, arc)", unit: mm }`, "formula: [R, arc]"), {
    correct: lines`
      4Rsinθ/(2θ+sin2θ)
      4R sin θ / (2θ + sin 2θ)
      4 R sin theta / (2 theta + sin 2 theta)
      4*R*Sin(theta)/(2*theta+sin(2*theta))
      2Rsinθ/(θ+sinθcosθ)
      2R sinθ/(θ + sin 2θ/2)
      2sinθR/(θ+½sin2θ)
      2R√(1-cos²θ)/(θ+tanθ cos^2 θ)
      2R/(θ cosec θ + cos θ)
      2R cos(90°-θ)/(θ+sinθ/secθ)
      4R sin(arc/2)/(arc+sin arc)`,
    incorrect: ["4Rsinθ/(2θ+sinθ)", "4R sin²θ/(2θ+sin2θ)", "R sin²2θ", "R sin⁻¹(θ/2)"],
    unreadable: ["R sin θ/2", "sin R", "R sec^-1 θ"],
  });
});

describe("names that touch", () => {
  const given = [
    "P: { unit: N, from: 100, to: 900, step: 1 }, p: { unit: MPa, from: 1, to: 9, step: 1 }",
    `D: ${length(200, 300)}, d: ${length(100, 150)}, mu: { from: 0.2, to: 0.4, step: 0.01 }`,
  ].join(", ");
  const steps = "Pd: { is: 2 * P, unit: N }, y: { is: pi * mu * P * (D + d) / 4, unit: N*m }";
  verdicts(asking(given, steps, "formula: [mu, P, D, d]"), {
    correct: lines`
      pimuP(D+d)/4
      1/4 πμP(D+d)
      1/4μπP(D+d)
      πμP/4(D+d)
      πμP/4 (D+d)
      (μPD+muPd)π/4
      3.14 mu P (D+d)/4
      3.141 mu P (D+d)/4
      0.785μP(D+d)
      0.25*3.1416μP(D+d)
      MuP(D+d)Pi/4`,
    incorrect: ["πμP(D-d)/4", "πμP(D+D)/4", "3.15μP(D+d)/4", "3μP(D+d)/4"],
    // The template has a p and a Pd of its own.
    unreadable: ["πμp(D+d)/4", "πμ(PD+Pd)/4", "PD/4 μ", "P_D"],
  });

  describe("with names that are also e, a unit, or the start of a function", () => {
    const names = `a: ${length(10, 90)}, e: ${length(10, 90)}, N: { unit: N, from: 1, to: 9, step: 1 }, t: { from: 0.1, to: 0.9, step: 0.1 }`;
    const step = "y: { is: 2 * N * (a * cos(t) + e * exp(t)), unit: N*m }";
    verdicts(asking(names, step, "formula: [a, e, N, t]"), {
      correct: ["2N(acost+ee^t)", "2 N (a cos t + e^2 e^t/e)"],
      incorrect: ["2N(a arccos t + e e^t)"],
    });
  });
});

describe("a name that is spelt like pi", () => {
  const given = `p_i: { unit: MPa, from: 1, to: 9, step: 1 }, r: ${length(10, 90)}`;
  verdicts(asking(given, "y: { is: pi * p_i * r^2, unit: N }", "formula: [p_i, r]"), {
    correct: ["πp_i r²", "3.14 p_i r^2", "π pᵢ r²"],
    unreadable: ["pi p_i r²"],
  });
});

it("judges dimensions as an author's formula is judged, and prints what reads back the same", () => {
  const { parts, meaning, library } = compileTemplate(BAND);
  const { field } = parts[0];
  const random = randomFrom("dimensions");
  const pick = (all: string) => all.split(" ")[Math.floor(random() * all.split(" ").length)];
  const made = (depth: number): string => {
    if (depth === 0) return pick("P1 R R mu mu wrap 2 0");
    if (random() < 0.3) return `${pick("sin exp sqrt abs -")}(${made(depth - 1)})`;
    return `${pick("min( ( ( (")}${made(depth - 1)}#${made(depth - 1)})`.replace(/^(min)?(.*)#/, (_, min = "", left) =>
      min ? `min${left}, ` : left + pick("* * / + - ^"),
    );
  };
  let sound = 0;
  for (let count = 0; count < 600; count++) {
    const source = made(1 + (count % 3));
    let type: ReturnType<typeof checkFormula> | undefined;
    try {
      type = checkFormula(parseFormula(source), { find: meaning, names: () => [], library });
    } catch {
      type = undefined;
    }
    const own = { ...field, dimension: type?.dimension ?? field.dimension };
    const reading = readTypedFormula(source, own, "point");
    expect(reading.kind, source).toBe(type ? "formula" : "unreadable");
    if (!type) continue;
    sound++;
    const text = typedText(reading.formula, own, "point");
    expect(formulaSource(readTypedFormula(text, own, "point").formula), text).toBe(formulaSource(reading.formula));
  }
  expect(sound).toBeGreaterThan(200);
});
