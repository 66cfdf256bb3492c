import { expect, it } from "vitest";
import { mark } from "@/lib/marking/mark";
import { compileTemplate } from "@/lib/templates/compile";
import { drawVariant } from "@/lib/variants/draw";
import { pinnedVariant } from "@/lib/variants/pin";
import { brakepoint, jsonLines } from "../cli/run";
import { bankSource } from "../templates/fixtures";

// Each part: the formula as a textbook prints it, then a usual mistake and the slip that must explain it.
it.each([
  ["derive-band-tension-ratio", "ratio", "P1/P2 = e^μθ", "1+μθ", "tension-held"],
  ["derive-band-tension-ratio", "P1", "Pl e^(μθ)/a", "Pl/a", "sides-swapped"],
  ["derive-band-torque", "T", "P1R(e^μθ-1)/e^μθ", "P1R(e^μθ-1)", "sides-swapped"],
  ["derive-band-torque", "p_max", "P1/wR", "P1/wRθ", "pressure-over-arc"],
  ["derive-short-shoe-effort", "P", "T(a-μc)/μRb", "T(a+μc)/μRb", "leading-for-trailing"],
  ["derive-short-shoe-effort", "P_rev", "T/(Rb) * (a/mu + c)", "Ta/(mu R b)", "friction-moment-forgotten"],
  ["derive-short-shoe-effort", "R_y", "N-P", "N", "effort-left-out"],
  ["derive-pad-friction-radius", "P", "½pθ(Ro²-Ri²)", "pθ(Ro²-Ri²)", "half-left-out"],
  ["derive-pad-friction-radius", "Rf", "2/3 (Ro^3-Ri^3)/(Ro^2-Ri^2)", "(Ro+Ri)/2", "mean-radius"],
  ["derive-clutch-torque-new", "p", "4P/π(D²-d²)", "P/π(D²-d²)", "radius-formula"],
  ["derive-clutch-torque-new", "T", "zμP/3 * (D³-d³)/(D²-d²)", "zμP(D+d)/4", "wear-for-pressure"],
  ["derive-clutch-torque-worn", "P", "π pmax d(D-d)/2", "π p_max D(D-d)/2", "peak-at-outer-edge"],
  ["derive-clutch-torque-worn", "T", "zμP(D+d)/4", "μP(D+d)/4", "one-pair"],
  ["derive-clutch-torque-worn", "d_best", "0.577D", "D/2", "most-force"],
  ["derive-pivoted-shoe", "h", "4R sinθ/(2θ+sin2θ)", "4R sinθ/(2θ+sinθ)", "sine-of-half-angle"],
  ["derive-pivoted-shoe", "h", "2R sinθ/(θ+sinθ cosθ)", "4R sin(θ/2)/(θ+sinθ)", "half-angle-halved"],
  ["derive-pivoted-shoe", "R_n", "pmax Rw(2θ+sin2θ)/2", "μ pmax Rw(2θ+sin2θ)/2", "extra-factor-mu"],
])("%s takes %s as %s", (id, name, right, wrong, slip) => {
  const template = compileTemplate(bankSource(id));
  const variant = drawVariant(template, "1");
  const marked = (typed: string) => mark(template, variant, { [name]: typed }).parts[name];
  expect(marked(right)).toMatchObject({ verdict: "correct" });
  expect(marked(wrong)).toMatchObject({ verdict: "incorrect", slip });
});

it("lets a number follow from the student's own wrong formula", () => {
  const template = compileTemplate(bankSource("derive-band-torque"));
  const { variant } = pinnedVariant(template, "1", { P1: "5000 N", R: "200 mm", n: "120 rpm" });
  // 5000 N × 0.2 m × 4π rad/s
  const verdict = (T: string) => mark(template, variant, { T, power: "12.57 kW" }).parts.power.verdict;
  expect(["P1R", "P1R(1-e^-μθ)", ""].map(verdict)).toEqual(["follow-through", "incorrect", "incorrect"]);
});

it("prints a formula in solve's JSON that grade takes back", () => {
  const request = { template: "derive-pivoted-shoe", seed: "3" };
  const [{ values, asked }] = brakepoint(["solve", "--batch"], jsonLines([request])).results();
  const answers = Object.fromEntries(asked.map((name: string) => [name, values[name].text]));
  expect(brakepoint(["grade", "--batch"], jsonLines([{ ...request, answers }])).results()[0].score).toBe(1);
});
