import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  around,
  circle,
  DOWN,
  deg,
  distance,
  hatch,
  linearDimension,
  ORIGIN,
  part,
  RIGHT,
  rectangle,
  Sheet,
  sector,
  spoken,
  UP,
  vec,
} from "@/lib/figures/drafting";
import { parseTex } from "@/lib/figures/drafting/tex";
import { mm, unknown } from "./inputs";
import { forAll, whole } from "./properties";
import { labelsOf, readSvg, shapeNamed } from "./read-svg";
import { expectSoundDrawing, faultsIn } from "./sound-drawing";

function drawn(draw: (sheet: Sheet) => void, mirrored = false) {
  const sheet = new Sheet({ mirrored });
  draw(sheet);
  return sheet.finish("A test.");
}

describe("symbols", () => {
  it("sets letters in italics, and digits and words upright", () => {
    expect(parseTex("\\theta_1")).toEqual([
      { text: "θ", face: "variable", level: 0 },
      { text: "1", face: "upright", level: -1 },
    ]);
    for (const source of ["p_{\\max}", "p_\\text{max}", "p_{\\mathrm{max}}"]) {
      expect(parseTex(source)[1]).toEqual({ text: "max", face: "upright", level: -1 });
    }
  });

  it("ends a subscript after one character", () => {
    expect(parseTex("R_o/e").map((run) => run.level)).toEqual([0, -1, 0, 0]);
  });

  it("speaks an unknown as its symbol alone", () => {
    expect(spoken(mm("R_o", 150))).toBe("Ro = 150 mm");
    expect(spoken(unknown("\\mu"))).toBe("μ");
  });
});

describe("a sheet", () => {
  it("is an image named by its description", () => {
    expect(new Sheet().finish('A "b" <c>').svg).toContain('role="img" aria-label="A &#34;b&#34; &#60;c&#62;"');
  });

  it("keeps any text inside its label", () => {
    forAll(fc.string({ unit: "binary" }), (text) => {
      const drawing = drawn((sheet) => sheet.label([`<${text}`, { symbol: text }], [{ at: ORIGIN }]));
      expect(readSvg(drawing).labels).toHaveLength(1);
      expect(drawing.svg).not.toMatch(/\p{Cc}|&(?!#\d+;)|<(?!\/?(svg|g|text|tspan)\b)/u);
    });
  });

  it("writes a circle as four true arcs", () => {
    const drawing = drawn((sheet) => sheet.stroke(circle(ORIGIN, 100), "outline", "rim"));
    expect(drawing.svg.match(/a100 100/g)).toHaveLength(4);
    for (const point of shapeNamed(drawing, "rim").points) expect(distance(point, ORIGIN)).toBeCloseTo(100, 1);
  });

  it("mirrors shapes and labels together", () => {
    const drawing = drawn((sheet) => {
      sheet.stroke([ORIGIN, vec(50, 10)], "outline", "bar");
      sheet.label("End", [{ at: vec(50, 10), toward: RIGHT }]);
    }, true);
    expect(shapeNamed(drawing, "bar").end).toEqual(vec(-50, 10));
    expect(readSvg(drawing).labels[0].box.right).toBeLessThan(-50);
  });

  it("hatches a ring and not its hole", () => {
    const [lines] = readSvg(drawn((sheet) => hatch(sheet, [circle(ORIGIN, 50), circle(ORIGIN, 30)]))).shapes;
    const radii = lines.paths.map(([a, b]) => Math.hypot(a.x + b.x, a.y + b.y) / 2);
    expect(Math.min(...radii)).toBeGreaterThan(29.5);
    expect(Math.max(...radii)).toBeLessThan(50);
  });

  it.each([
    [60, "inside"],
    [8, "outside"],
  ])("puts the arrows of a gap of %d %s it", (gap, where) => {
    const drawing = drawn((sheet) => linearDimension(sheet, { from: ORIGIN, to: vec(gap, 0), side: DOWN, label: "t" }));
    const heads = readSvg(drawing).shapes.filter((shape) => shape.fill);
    expect(heads.flatMap((head) => head.paths.flat()).every(({ x }) => x >= 0 && x <= gap)).toBe(where === "inside");
  });
});

describe("label placement", () => {
  it("finds room for every label among any parts", () => {
    const points = fc.tuple(whole(-120, 120), whole(-120, 120)).map(([x, y]) => vec(x, y));
    forAll(fc.array(points, { minLength: 1, maxLength: 8 }), (centres) => {
      const drawing = drawn((sheet) => {
        for (const centre of centres) part(sheet, sector(centre, 20, 40, 0, deg(200)));
        for (const centre of centres) sheet.label(mm("R_o", 150), around(centre, UP));
      });
      expect(labelsOf(drawing)).toHaveLength(centres.length);
      expectSoundDrawing(drawing);
    });
  });

  it("breaks a centre line for a label", () => {
    const drawing = drawn((sheet) => {
      sheet.stroke([vec(-80, 0), vec(80, 0)], "centre");
      sheet.label("Hub", [{ at: ORIGIN }]);
    });
    expect(readSvg(drawing).shapes[0].paths).toHaveLength(2);
  });
});

describe("the check of a drawing", () => {
  const sound = drawn((sheet) => {
    sheet.stroke(rectangle(vec(-90, -40), vec(90, 40)));
    sheet.label("Hub", [{ at: ORIGIN }]);
  });
  const faultsWith = (extra: string) => faultsIn({ ...sound, svg: sound.svg.replace("</svg>", `${extra}</svg>`) });

  it("finds each kind of fault", () => {
    expect(faultsWith("")).toEqual([]);
    expect(faultsWith('<path d="M0 NaN"/>')).toEqual(["It contains NaN"]);
    expect(faultsWith('<path d="M-50 0h100" stroke="red" stroke-width="1"/>')).toEqual(['"Hub" sits on a shape']);
    expect(faultsWith('<path d="M0 30v870" stroke="red" stroke-width="1"/>')).toEqual(["A shape leaves the view"]);
    expect(faultsWith('<g data-box="0 0 20 20"><text>x</text></g>')).toEqual(['"Hub" collides with "x"']);
  });
});
