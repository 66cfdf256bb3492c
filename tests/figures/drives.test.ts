import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { angleOf, cross, deg, direction, distance, dot, subtract } from "@/lib/figures/drafting";
import { segments } from "@/lib/figures/drafting/paths";
import { driveFigures } from "@/lib/figures/kinds/drives";
import { degrees, mm, newtonMetres, newtons, plain, word } from "./inputs";
import { forAll, LEGIBLE_WIDTH, percentOf, whole, withUnknowns } from "./properties";
import { allNamed, shapeNamed, sweepOf } from "./read-svg";
import { expectSoundDrawing } from "./sound-drawing";

const draw = (kind, inputs) => driveFigures.find((figure) => figure.kind === kind).draw(inputs);
const speed = { symbol: "n", value: 150, text: "1440 rpm" };

const shoes = ([hinge, start, end, arm]: number[]) => ({
  radius: mm("R", 200),
  hinge: mm("h", 2 * hinge),
  start: degrees("\\theta_1", start),
  end: degrees("\\theta_2", end),
  effortArm: mm("C", percentOf(2 * hinge, arm)),
  effort: newtons("P", 1448),
  speed,
});
const cone = ([small, angle]: number[]) => ({
  large: mm("D", 300),
  small: mm("d", 3 * small),
  angle: degrees("\\alpha", angle),
  force: newtons("P", 2160),
  speed,
  inertia: { symbol: "I", value: 3.75, text: "3.75 kg·m²" },
});
const belt = ([large, centres, crossed]: number[]) => ({
  small: mm("d", 200),
  large: mm("D", 2 * large),
  centres: mm("C", percentOf(2 * large, centres)),
  layout: word(crossed ? "crossed" : "open"),
  wrap: degrees("\\theta", 170.4),
  width: mm("b", 131.9),
  thickness: mm("t", 5.5),
  speed,
});
const pulley = ([wrap, groove]: number[]) => ({
  diameter: mm("d", 250),
  wrap: degrees("\\theta", wrap),
  groove: degrees("\\beta", groove > 40 ? 180 : groove),
  tight: newtons("P_1", 1306),
  slack: newtons("P_2", 391.3),
  speed,
});
const chain = ([few, ratio, pitches]: number[]) => ({
  pitch: mm("p", 20),
  smallTeeth: plain("z_1", few),
  largeTeeth: plain("z_2", percentOf(few, ratio)),
  centres: mm("a", 20 * pitches),
  diameter: mm("D_1", 126.7),
  speed,
});
const sprocket = (teeth: number) => ({
  teeth: plain("z_1", teeth),
  pitch: mm("p", 15.875),
  tension: newtons("P_1", 13362),
  speed,
});

const anyShoes = fc.tuple(whole(120, 160), whole(5, 25), whole(80, 130), whole(170, 210)).map(shoes);
const anyCone = fc.tuple(whole(88, 95), whole(10, 15)).map(cone);
const anyPulley = fc.tuple(whole(140, 225), whole(34, 44)).map(pulley);

it.each([
  ["external-shoes", anyShoes],
  ["external-shoe-forces", anyShoes],
  ["cone-clutch", anyCone],
  ["cone-clutch-forces", anyCone],
  ["belt-drive", fc.tuple(whole(200, 400), whole(100, 400), whole(0, 1)).map(belt)],
  ["belt-pulley", anyPulley],
  ["belt-element", anyPulley],
  ["chain-drive", fc.tuple(whole(17, 25), whole(200, 400), whole(30, 50)).map(chain)],
  ["chain-sprocket", whole(17, 25).map(sprocket)],
])("%s is sound over its ranges", (kind, inputs) => {
  forAll(withUnknowns(inputs), (given) => expectSoundDrawing(draw(kind, given), { maxWidth: LEGIBLE_WIDTH }), 25);
});

describe("external shoes", () => {
  const inputs = shoes([150, 10, 110, 200]);

  it.each(["clockwise", "anticlockwise"])("lead where a drum turning %s moves from hinge to free end", (sense) => {
    const drawing = draw("external-shoes", { ...inputs, rotation: word(sense) });
    const turn = Math.sign(sweepOf(shapeNamed(drawing, "rotation").points));
    expect(turn).toBe(sense === "clockwise" ? -1 : 1);
    const towardToe = (role) =>
      Math.sign(cross(shapeNamed(drawing, `${role}-hinge`).centre, shapeNamed(drawing, `${role}-lining`).centre));
    expect([towardToe("leading"), towardToe("trailing")]).toEqual([turn, -turn]);
  });

  it("have their hinges, angles and arm to scale", () => {
    const drawing = draw("external-shoes", inputs);
    const radius = Math.max(...shapeNamed(drawing, "drum").points.map(({ x }) => x));
    const [hinge, effort] = [shapeNamed(drawing, "trailing-hinge").centre, shapeNamed(drawing, "trailing-effort")];
    expect(Math.hypot(hinge.x, hinge.y) / radius).toBeCloseTo(1.5, 1);
    expect(cross(subtract(effort.start, hinge), effort.along) / radius).toBeCloseTo(3, 1);
    const lining = shapeNamed(drawing, "trailing-lining").points.map((point) => angleOf(point) - angleOf(hinge));
    expect(Math.min(...lining)).toBeCloseTo(deg(10), 1);
    expect(Math.max(...lining)).toBeCloseTo(deg(110), 1);
  });

  it("show friction helping the effort against the pressure, in the free-body diagram", () => {
    const drawing = draw("external-shoe-forces", inputs);
    const moment = (name) => {
      const { start, along } = shapeNamed(drawing, name);
      return Math.sign(cross(subtract(start, shapeNamed(drawing, "hinge").centre), along));
    };
    expect([moment("friction"), moment("normal")]).toEqual([moment("effort"), -moment("effort")]);
  });
});

describe("a cone clutch", () => {
  it("leans its face at the angle from the axis, and is pushed toward its small end", () => {
    const drawing = draw("cone-clutch", cone([90, 12]));
    const [small, large] = shapeNamed(drawing, "lining").points;
    expect(angleOf(subtract(large, small))).toBeCloseTo(deg(12), 2);
    expect(small.y / large.y).toBeCloseTo(0.9, 2);
    expect(shapeNamed(drawing, "axial").along.x).toBeCloseTo(-1);
  });

  it("meets friction along the slant only while it engages", () => {
    expect(allNamed(draw("cone-clutch-forces", cone([90, 12])), "friction")).toEqual([]);
    const drawing = draw("cone-clutch-forces", { ...cone([90, 12]), state: word("engaging") });
    const [normal, friction, axial] = ["normal", "friction", "axial"].map((name) => shapeNamed(drawing, name).along);
    expect(dot(normal, friction)).toBeCloseTo(0, 1);
    expect(dot(normal, axial)).toBeCloseTo(-Math.sin(deg(12)), 1);
    expect(dot(friction, axial)).toBeCloseTo(-Math.cos(deg(12)), 1);
  });
});

describe.each([
  ["an open", 0, 180 - 2 * 9.594],
  ["a crossed", 1, 180 + 2 * 19.47],
])("%s belt", (_, crossed, wrap) => {
  const drawing = draw("belt-drive", belt([300, 200, crossed]));
  const [driver, driven] = ["driver", "driven"].map((name) => shapeNamed(drawing, name));

  it("has strands tangent to both pulleys, and the wrap that follows", () => {
    for (const { start, along } of ["tight", "slack"].map((name) => shapeNamed(drawing, name))) {
      for (const { centre, start: rim } of [driver, driven]) {
        expect(Math.abs(cross(subtract(centre, start), along)) / distance(centre, rim)).toBeCloseTo(1, 1);
      }
    }
    expect(sweepOf(shapeNamed(drawing, "wrapped").points)).toBeCloseTo(deg(wrap), 1);
  });

  it("turns each pulley the way the tight strand runs onto the driver", () => {
    const { start, end, along } = shapeNamed(drawing, "tight");
    const turn = (name, { centre }) => Math.sign(sweepOf(shapeNamed(drawing, name).points, centre));
    expect(distance(end, driver.centre)).toBeLessThan(distance(start, driver.centre));
    expect(end.y).toBeLessThan(0);
    expect(turn("rotation", driver)).toBe(Math.sign(cross(subtract(end, driver.centre), along)));
    expect(turn("driven-rotation", driven)).toBe(Math.sign(cross(subtract(start, driven.centre), along)));
    expect(turn("driven-rotation", driven) === turn("rotation", driver)).toBe(!crossed);
  });
});

describe("a belt's pulley", () => {
  it("holds a V-belt by the flanks of its groove, clear of the floor", () => {
    const drawing = draw("belt-pulley", pulley([160, 36]));
    const [, topRight, bottomRight] = shapeNamed(drawing, "belt-section").points;
    const [flankBottom, flankTop] = shapeNamed(drawing, "rim").points.slice(4, 6);
    expect(angleOf(subtract(topRight, bottomRight))).toBeCloseTo(deg(90 - 18), 1);
    expect(cross(subtract(bottomRight, flankBottom), direction(flankBottom, flankTop))).toBeCloseTo(0, 0);
    expect(bottomRight.y - flankBottom.y).toBeGreaterThan(5);
  });

  it("has a torque that opposes the tight side, and a reaction that opposes both", () => {
    const drawing = draw("belt-pulley", { ...pulley([150, 36]), torque: newtonMetres("T", 114) });
    const [tight, slack, reaction] = ["tight-tension", "slack-tension", "reaction"].map((name) =>
      shapeNamed(drawing, name),
    );
    expect(sweepOf(shapeNamed(drawing, "torque").points) * cross(tight.start, tight.along)).toBeLessThan(0);
    expect(1306 * cross(tight.along, reaction.along) + 391.3 * cross(slack.along, reaction.along)).toBeCloseTo(0, -1.5);
    expect(dot(reaction.along, tight.along)).toBeLessThan(0);
  });
});

describe("a chain", () => {
  it("has its rollers one chord apart, on the pitch circle", () => {
    const drawing = draw("chain-sprocket", sprocket(19));
    const rollers = allNamed(drawing, "roller").map(({ centre }) => centre);
    const pitch = shapeNamed(drawing, "pitch").length;
    for (const [one, next] of segments(rollers)) expect(distance(one, next) / pitch).toBeCloseTo(1, 1);
    const seated = rollers.filter(({ x }) => x < -1).map(({ x, y }) => Math.hypot(x, y));
    expect(seated).toHaveLength(9);
    for (const radius of seated) expect((2 * radius * Math.sin(Math.PI / 19)) / pitch).toBeCloseTo(1, 1);
  });

  it("is tight on top, where it runs onto the driver", () => {
    const drawing = draw("chain-drive", chain([21, 300, 40]));
    const { end, along } = shapeNamed(drawing, "tight");
    expect(end.y).toBeGreaterThan(0);
    expect(along.x).toBeLessThan(0);
    expect(sweepOf(shapeNamed(drawing, "rotation").points)).toBeGreaterThan(0);
  });
});
