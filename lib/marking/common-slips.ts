import { DEGREES_PER_RADIAN } from "@/lib/formula/compile";
import type { Value } from "@/lib/formula/types";
import type { Named, NumberPart, Template, Values } from "@/lib/templates/model";
import { type Reworking, rework } from "@/lib/templates/solve";
import { fromSi, isAngle, isAngularSpeed, toSi } from "@/lib/units/unit";
import { type Carried, slotsRead } from "./follow-through";
import { inSentence, isCount, roundSize } from "./roles";

/** What a student who made a slip would answer. */
export interface SlipResult {
  id: string;
  question: string;
  value: Value | undefined;
}

/** The operations that one submission may spend on trying slips. Only a very heavy template runs out. */
const MOST_OPERATIONS = 5_000_000;
const SAME_SHAPE = "Did you take a diameter for a radius, or a radius for a diameter";

/** The slips that any template invites, worked through the steps that lead to one part. */
class CommonSlips {
  /** The numbers read on the way to the part, nearest first. */
  private readonly inputs: readonly Named[];
  private triesLeft: number;

  constructor(
    private readonly template: Template,
    private readonly values: Values,
    private readonly part: NumberPart,
    private readonly carried: Carried,
  ) {
    this.triesLeft = MOST_OPERATIONS / (template.parts.length * (template.operations + 10 * template.bySlot.length));
    this.inputs = [...slotsRead(template, part.of, carried)]
      .map((slot) => template.bySlot[slot])
      .filter((named): named is Named => named !== part.of && named?.type.kind === "number");
  }

  counts(): SlipResult[] {
    return this.inputs
      .filter((named) => isCount(named, this.number(named)))
      .map((count) => ({
        id: "count-left-out",
        question: `Did you allow for ${inSentence(count)}?`,
        value: this.answerWith([count], () => 1),
      }));
  }

  degrees(): SlipResult[] {
    const id = "degrees-unconverted";
    const { unit } = this.part.field;
    const angles = this.inputs.filter((named) => named.unit.text === "°");
    const read = angles.filter((named) => named.role === "given" || this.carried.has(named.slot));
    const workedOut = angles.filter((named) => !read.includes(named)).map((named) => [named]);
    const inDegrees = (named: Named): number => this.number(named) * DEGREES_PER_RADIAN;
    const question = "Did you convert the angle from degrees to radians?";
    const hasAngles = !isAngle(unit) && this.inputs.some((named) => isAngle(named.unit));
    return [
      ...(hasAngles ? [{ id, question, value: this.answerWith(read, inDegrees, { inDegrees: true }) }] : []),
      ...[...this.eachAndAll(read), ...workedOut].map((some) => ({
        id,
        question: `${question} Is your calculator in the right mode?`,
        value: this.answerWith(some, inDegrees),
      })),
      ...(isAngle(unit)
        ? this.inOtherUnit(id, unit.text === "°" ? "radians" : "degrees", unit.text === "°" ? 1 : DEGREES_PER_RADIAN)
        : []),
    ];
  }

  speeds(): SlipResult[] {
    const id = "rpm-unconverted";
    const { unit } = this.part.field;
    const speeds = this.inputs.filter((named) => isAngularSpeed(named.unit) && named.unit.text !== "rad/s");
    const question = "Did you convert the speed from rpm to rad/s? That takes both 2π and 60.";
    const rpm = 30 / Math.PI;
    return [
      ...(speeds.length > 0 ? [rpm, rpm / 60, 60] : []).map((factor) => ({
        id,
        question,
        value: this.answerWith(speeds, (named) => this.number(named) * factor),
      })),
      ...(isAngularSpeed(unit)
        ? this.inOtherUnit(id, unit.text === "rad/s" ? "rpm" : "rad/s", unit.text === "rad/s" ? rpm : 1)
        : []),
    ];
  }

  sizes(): SlipResult[] {
    const sized = this.inputs.filter(roundSize);
    const stated = sized.filter((named) => named.role === "given");
    const groups = [...sized.map((named) => [named]), ...(stated.length > 1 ? [stated] : [])];
    const results: SlipResult[] = [];
    for (const group of groups) {
      const question = group.length === 1 ? `${SAME_SHAPE}? Check ${inSentence(group[0] as Named)}.` : `${SAME_SHAPE}?`;
      const times = (factor: number): Value | undefined =>
        this.answerWith(group, (named) => this.number(named) * factor);
      results.push(
        { id: "diameter-for-radius", question, value: times(2) },
        { id: "radius-for-diameter", question, value: times(0.5) },
      );
    }
    const own = roundSize(this.part.of);
    if (!own) return results;
    const [other, factor] = own === "radius" ? ["diameter", 2] : ["radius", 0.5];
    const question = `Is that the ${other}? The ${own} is asked for.`;
    return [{ id: `${other}-for-${own}`, question, value: this.number(this.part.of) * factor }, ...results];
  }

  /** The right value, as its number in another unit, typed where the field's unit is assumed. */
  private inOtherUnit(id: string, other: string, perSi: number): SlipResult[] {
    const { unit } = this.part.field;
    const question = `Is your answer in ${other}? Convert it, or type its unit after it.`;
    return [{ id, question, value: toSi(this.number(this.part.of) * perSi, unit) }];
  }

  private eachAndAll(group: readonly Named[]): (readonly Named[])[] {
    return group.length > 1 ? [group, ...group.map((named) => [named])] : group.map((named) => [named]);
  }

  private answerWith(
    group: readonly Named[],
    misread: (named: Named) => number,
    how: Reworking = {},
  ): Value | undefined {
    if (this.triesLeft-- <= 0) return undefined;
    const put = new Map(this.carried);
    for (const named of group) put.set(named.slot, misread(named));
    return rework(this.template, this.values, this.part.of, { inDegrees: how.inDegrees, put })?.[this.part.of.slot];
  }

  private number(named: Named): number {
    return this.values[named.slot] as number;
  }
}

/** `values` are worked from `carried`, and hold what the part would be with no further slip. */
export function commonSlips(
  template: Template,
  values: Values,
  part: NumberPart,
  carried: Carried,
  answer: number,
): SlipResult[] {
  const { unit } = part.field;
  const right = fromSi(values[part.of.slot] as number, unit);
  const tens = Math.round(Math.log10(Math.abs(fromSi(answer, unit) / right)));
  const slips = new CommonSlips(template, values, part, carried);
  const powerOfTen = {
    id: "power-of-ten",
    question: `Is a power of ten out? Check your unit conversions${unit.text && `, and that the answer is in ${unit.text}`}.`,
    value: tens !== 0 && Math.abs(tens) <= 12 ? toSi(right * 10 ** tens, unit) : undefined,
  };
  return [
    {
      id: "wrong-sign",
      question: "Is the sign right? Check which direction counts as positive.",
      value: toSi(-right, unit),
    },
    ...slips.counts(),
    ...slips.degrees(),
    ...slips.speeds(),
    ...slips.sizes(),
    powerOfTen,
  ];
}
