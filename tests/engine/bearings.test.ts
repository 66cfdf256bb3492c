import { describe, expect, it } from "vitest";
import { fit } from "@/lib/engine/bearings/fit";
import { journal } from "@/lib/engine/bearings/journal";
import { rolling } from "@/lib/engine/bearings/rolling";
import { call, integrate } from "./call";

const expectWithin = (share: number, value: number, expected: number, what?: string) =>
  expect(Math.abs(value / expected - 1), what).toBeLessThan(share);

describe("a journal bearing", () => {
  const bearing = { r: 0.03, c: 4e-5, mu: 0.025, n: 110, l: 0.05, d: 0.06, W: 2400 };
  const { r, c, mu, n, l, W } = bearing;
  const p = call("journal.pressure", bearing);

  it("has, when central, the torque and the heat of the shear stress round its surface", () => {
    const torque = integrate(() => ((mu * n * r) / c) * l * r * r, 0, 2 * Math.PI);
    const f = call("journal.petroffFriction", { ...bearing, p });
    expectWithin(1e-9, f * W * r, torque);
    expectWithin(1e-9, call("journal.heat", { ...bearing, f }), torque * n);
  });

  it("warms its oil by the heat over the flow's heat capacity", () => {
    const [CFV, FV] = [5.79, 3.99];
    const heat = call("journal.heat", { ...bearing, f: (CFV * c) / r });
    const flow = call("journal.flow", { ...bearing, FV });
    expectWithin(1e-3, call("journal.oilRise", { p, CFV, FV }), heat / (860 * 1760 * flow));
  });

  /** Reynolds' equation by finite differences, with no negative pressure. Lengths are in r, and the film in c. */
  function reynolds(shape: number, eccentricity: number) {
    const [around, along] = [120, 20];
    const [dx, dz] = [(2 * Math.PI) / around, (2 * shape) / along];
    const film = (at: number) => 1 + eccentricity * Math.cos(at * dx);
    const pressure = Array.from({ length: around + 1 }, () => new Float64Array(along + 1));
    for (let sweep = 0; sweep < 300; sweep++) {
      for (let i = 1; i < around; i++) {
        const [ahead, behind, side] = [
          film(i + 0.5) ** 3 / dx ** 2,
          film(i - 0.5) ** 3 / dx ** 2,
          film(i) ** 3 / dz ** 2,
        ];
        const wedge = (6 * (film(i + 0.5) - film(i - 0.5))) / dx;
        for (let j = 1; j < along; j++) {
          const pull =
            ahead * pressure[i + 1][j] + behind * pressure[i - 1][j] + side * (pressure[i][j + 1] + pressure[i][j - 1]);
          const settled = (pull - wedge) / (ahead + behind + 2 * side);
          pressure[i][j] = Math.max(0, pressure[i][j] + 1.8 * (settled - pressure[i][j]));
        }
      }
    }
    const strips = pressure.map((row) => row.reduce((sum, value) => sum + value, 0) * dz);
    const resolved = (part: (angle: number) => number) =>
      strips.reduce((sum, strip, i) => sum + strip * part(i * dx) * dx, 0);
    const load = Math.hypot(resolved(Math.cos), resolved(Math.sin));
    const drag =
      2 * shape * integrate((angle) => 1 / film(angle / dx), 0, 2 * Math.PI) + (eccentricity / 2) * resolved(Math.sin);
    const heldBack = (film(0) ** 3 * (4 * strips[1] - strips[2])) / (2 * dx) / (12 * 2 * shape);
    return { S: (2 * shape) / (Math.PI * load), CFV: drag / load, FV: 2 * Math.PI * (film(0) / 2 - heldBack) };
  }

  it.each([
    ["fullLength", 1],
    ["halfLength", 0.5],
  ])("has a table %s that solves Reynolds' equation", (name, shape) => {
    for (const [S, film, CFV, FV] of journal.tables[name].rows as number[][]) {
      const solved = reynolds(shape, 1 - film);
      for (const [column, cell] of Object.entries({ S, CFV, FV }))
        expectWithin(0.02, cell, solved[column], `${column} at ${film}`);
    }
  });
});

it.each([
  { Do: 0.5, Di: 0.3, h0: 1.5e-4, mu: 0.03, n: 75, W: 5e5 },
  { Do: 0.1, Di: 0.09, h0: 5e-5, mu: 0.1, n: 10, W: 2e3 },
])("a step bearing of $Do m carries its load, with the friction of its rings", (bearing) => {
  const { Do, Di, h0, mu, n, W } = bearing;
  const p = call("hydrostatic.recessPressure", bearing);
  const flow = call("hydrostatic.flow", { ...bearing, p });
  // Each ring is a slot, across which this flow loses pressure.
  const pressureAt = (radius: number) =>
    integrate((r) => (12 * mu * flow) / (2 * Math.PI * r * h0 ** 3), radius, Do / 2, 100);
  expectWithin(1e-6, pressureAt(Di / 2), p);
  const onLand = integrate((r) => pressureAt(r) * 2 * Math.PI * r, Di / 2, Do / 2, 100);
  expectWithin(1e-6, onLand + (p * Math.PI * Di ** 2) / 4, W);
  const torque = integrate((r) => ((mu * n * r) / h0) * 2 * Math.PI * r * r, Di / 2, Do / 2);
  expectWithin(1e-9, call("hydrostatic.frictionPower", bearing), torque * n);
});

it("turns 200 Saybolt seconds into the 43 cSt of the standard conversion table", () => {
  expectWithin(0.005, call("hydrostatic.viscosity", { SUS: 200, sg: 0.9 }), 43e-6 * 900);
});

describe("a rolling bearing", () => {
  it.each([
    ["rolling.meanBallLoad", 3],
    ["rolling.meanRollerLoad", 10 / 3],
  ])("uses up exactly its life under the loads of %s", (name, k) => {
    const cycle = { w1: 0.2, P1: 9000, w2: 0.5, P2: 2000, w3: 0.3, P3: 5000 };
    const C = call("rolling.rating", { P: call(name, cycle), L10: 700, k });
    const used = [1, 2, 3].map((i) => (700 * cycle[`w${i}`]) / call("rolling.life", { C, P: cycle[`P${i}`], k }));
    expect(used[0] + used[1] + used[2]).toBeCloseTo(1, 9);
  });

  it.each([0.5, 0.9, 0.99])("survives with the chance %s on the Weibull curve", (R) => {
    const L10 = call("rolling.ratingLife", { L: 400, R });
    expect(0.9 ** ((400 / L10) ** 1.17)).toBeCloseTo(R, 9);
  });

  it("has factors at which its two loads meet, to the table's rounding", () => {
    for (const [, e, Y] of rolling.tables.thrustFactors.rows as number[][]) {
      const at = (Fa: number) => call("rolling.ballLoad", { Fr: 1000, Fa, V: 1, e, Y });
      expect(at(1000 * e)).toBe(1000);
      expectWithin(0.01, at(1000 * e + 1e-6), 1000);
    }
  });

  it("has the bore that its name gives, and grows stronger with its series and its bore", () => {
    const { rows } = rolling.tables.deepGroove;
    for (const [index, [name, bore, ...cells]] of rows.entries()) {
      expect(bore).toBe(5 * Number(String(name).slice(2)));
      for (const smaller of [index % 3 > 0 && rows[index - 1], rows[index - 3]].filter(Boolean))
        expect(
          cells.every((cell, column) => cell >= smaller[column + 2]),
          String(name),
        ).toBe(true);
    }
  });
});

it("has tolerance grades and deviations near those of ISO 286's formulas", () => {
  const ranges = { 18: 10, 30: 18, 50: 30, 65: 50, 80: 50, 100: 80, 120: 80 };
  const mean = (size: number) => Math.sqrt(ranges[size] * ({ 65: 80, 100: 120 }[size] ?? size));
  const expectNear = (cell: number, exact: number) =>
    expect(Math.abs(cell - exact)).toBeLessThan(1 + 0.04 * Math.abs(exact));
  for (const [size, ...cells] of fit.tables.grades.rows as number[][]) {
    const unit = 0.45 * Math.cbrt(mean(size)) + 0.001 * mean(size);
    for (const [column, units] of [7, 10, 16, 25, 40].entries()) expectNear(cells[column], units * unit);
  }
  for (const [size, ...cells] of fit.tables.upperDeviations.rows as number[][]) {
    const D = mean(size);
    const exact = [-16 * D ** 0.44, -11 * D ** 0.41, -5.5 * D ** 0.41, -2.5 * D ** 0.34, 0];
    for (const [column, deviation] of exact.entries()) expectNear(cells[column], deviation);
  }
  for (const [size, k, n] of fit.tables.lowerDeviations.rows as number[][]) {
    expectNear(k, 0.6 * Math.cbrt(mean(size)));
    expectNear(n, 5 * mean(size) ** 0.34);
  }
});

it.each([
  ["hydrostatic.recessPressure", { W: 1, Do: 0.3, Di: 0.3 }, /recess must be smaller/],
  ["rolling.ratingLife", { L: 1, R: 95 }, /between 0 and 1/],
  ["rolling.staticLoad", { Fr: 1, Fa: -1 }, /no sign/],
])("%s refuses what is out of its range", (name, args, reason) => {
  expect(() => call(name, args)).toThrow(reason);
});
