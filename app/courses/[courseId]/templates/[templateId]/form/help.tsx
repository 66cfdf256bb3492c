import type { ReactNode } from "react";

const TOPICS = {
  givens: {
    title: "Help with givens",
    lines: [
      ["300 to 500, in steps of 10", "Each student gets one of these values, in the given's unit."],
      ["0.2 * D", "An end of a range can be a formula of other givens."],
      ["0.25, 0.3, 0.35", "A list. With decimal commas, put semicolons between the numbers."],
      ["uphill, downhill", 'A list of words. A formula tests it with slope == "uphill".'],
    ],
  },
  formulas: {
    title: "Help with formulas",
    lines: [
      ["F * D / 2", "Units are converted for you: kN and mm give N·m."],
      ["πdN/60", "A book's formula that converts units itself. You are offered the book's units."],
      ["e^(μθ)  √(x)  sin^-1(x)", "Greek letters, subscripts, roots and square brackets can be pasted."],
      ["tan(20 deg)", "An angle needs its unit. A plain number is radians."],
      ["roundUp(d, 5 mm)", "Rounds up to a multiple. There are also round and roundDown."],
      ["if(v > 10 [m/s], 1.2, 1)", "Chooses by a condition. A unit with / or * goes in square brackets."],
    ],
  },
  tables: {
    title: "Help with tables",
    lines: [
      ["interpolate(v, t.speed, t.factor)", "Reads between two rows of the table t. The column may rise or fall."],
      ["lookUp(z, t.teeth, t.Y)", "The row that matches exactly."],
      ["upTo(P, t.power, t.section)", "The row with the smallest limit that is not below P."],
      ["nextSize(d, t.size)", "The smallest size that is not below d."],
      ["firstRow(t, t.C >= C_req)", "The first row that passes. If that step is b, then b.C is its cell."],
      ["sum(t, t.share * t.load^3)", "Adds up a formula over all rows."],
      ["interpolate(x, y, t)", "Reads a two-way table: x down its first column, y along its headings."],
    ],
  },
  text: {
    title: "Help with text",
    lines: [
      ["{{D}}", "Prints the student's value of D, with its unit. {{t}} prints the table t."],
      ["$\\mu$  $T_1$", "Maths goes between dollar signs, in TeX."],
      ["**bold**  *italic*", "For a star itself, write \\*."],
      ["An empty line", "Starts a paragraph. For a line break, end the line with \\."],
    ],
  },
  marking: {
    title: "Help with marking",
    lines: [
      ["2%", "Within 2 % of the right answer. The default is 1 %."],
      ["0.5 mm", "Within half a millimetre."],
      ["3 sf  2 dp", "To three significant figures, or to two decimal places."],
      ["A slip", "The formula of a common mistake. It earns nothing, but the student gets your hint."],
      [
        "A derivation",
        "Under More ways to ask and help. The student types a formula, and any equivalent form is right.",
      ],
    ],
  },
  design: {
    title: "Help with designs",
    lines: [
      ["roundUp(d_min, 1 mm)", "A choice needs one good design, for the solution."],
      ["sigma <= 120 MPa", "A check. Its steps are worked with the student's own choices."],
      ["It counts only after", "Other checks that must pass first, so that a useless design earns nothing."],
      ["Ask for sigma", "Under Parts. The student works out that figure for their own design, and is marked on it."],
    ],
  },
} as const;

export type HelpTopic = keyof typeof TOPICS;

export function Help({ topic }: { topic: HelpTopic }): ReactNode {
  const { title, lines } = TOPICS[topic];
  return (
    <details>
      <summary className="link py-1 text-sm">{title}</summary>
      <dl className="rows mt-1 rounded-md border px-3 text-sm">
        {lines.map(([example, meaning]) => (
          <div key={example} className="grid gap-x-3 py-1.5 sm:grid-cols-[2fr_3fr]">
            <dt className="font-mono whitespace-pre-wrap">{example}</dt>
            <dd className="text-muted">{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
