import { isRightOrFollows, type PartMark } from "@/lib/parts/marks";
import { kindOf } from "@/lib/parts/registry";
import { withPauses } from "@/lib/support/yielding";
import type { Part, Template } from "@/lib/templates/model";
import { fromSi } from "@/lib/units/unit";
import { type RatioCluster, ratioClusters } from "./ratios";
import { slipWords } from "./slip-words";
import { correlation } from "./statistics";
import { addTo, type Group, typedNumbers, type VariantWork } from "./work";

export type WhichAttempt = "first" | "last";

export interface PartInsight {
  name: string;
  label: string;
  /** How many submitted a variant that has this part, blank or not. */
  students: number;
  /** Correct, or right by follow-through. */
  right: Group;
  missed: Group;
  followThrough: number;
  blank: number;
  /** The correlation of success here with the rest of the assignment. Null when it cannot be told. */
  discrimination: number | null;
  /** Commonest first. `words` is Markdown. */
  slips: (Group & { words: string })[];
  ratios: (Group & RatioCluster)[];
}

interface Response {
  userId: string;
  template: Template;
  part: Part;
  mark: PartMark;
  /** In the assignment's points. */
  worth: number;
  ratio: number | undefined;
}

type Totals = Map<string, { earned: number; worth: number }>;

const FEWEST_TO_CORRELATE = 5;

function isRight({ mark }: Response): boolean {
  return isRightOrFollows(mark.verdict);
}

function responsesIn(work: VariantWork, which: WhichAttempt, points: number): Response[] {
  const { userId, template, variant } = work;
  const attempt = work.attempts.at(which === "first" ? 0 : -1);
  if (!attempt || work.retired) return [];
  const weight = template.parts.reduce((sum, part) => sum + part.points, 0);
  const numbers = typedNumbers(work, attempt);
  return template.parts.flatMap((part) => {
    const mark = attempt.parts[part.name];
    // Work that nobody has marked is neither right nor wrong.
    if (!mark || !kindOf(part).earnsPoints || mark.verdict === "awaiting" || mark.verdict === "received") return [];
    const typed = numbers.get(part.name);
    const ratio =
      part.kind === "number" && typed !== undefined && mark.verdict === "incorrect"
        ? fromSi(typed, part.field.unit) / fromSi(variant.values[part.of.slot] as number, part.field.unit)
        : undefined;
    return { userId, template, part, mark, worth: (points * part.points) / weight, ratio };
  });
}

/** The part is left out of the total that it is compared with, or it would be compared with itself. */
function discriminationOf(responses: readonly Response[], totals: Totals): number | null {
  const pairs = responses.flatMap((response) => {
    const { earned = 0, worth = 0 } = totals.get(response.userId) ?? {};
    const restWorth = worth - response.worth;
    if (restWorth < 1e-9) return [];
    return { here: Number(isRight(response)), rest: (earned - response.worth * response.mark.credit) / restWorth };
  });
  if (pairs.length < FEWEST_TO_CORRELATE) return null;
  return correlation(
    pairs.map(({ here }) => here),
    pairs.map(({ rest }) => rest),
  );
}

function insightOf(problemId: string, responses: readonly Response[], totals: Totals): PartInsight {
  const { name, label } = (responses[0] as Response).part;
  const key = `${problemId}.${name}`;
  const group = (kind: string, members: readonly Response[]): Group => ({
    key: `${key}.${kind}`,
    userIds: members.map(({ userId }) => userId),
  });
  const bySlip = new Map<string, Response[]>();
  for (const response of responses) if (response.mark.slip) addTo(bySlip, response.mark.slip, response);
  const slips = [...bySlip].map(([id, members]) => {
    const { template, part, mark } = members[0] as Response;
    return { ...group(`slip.${id}`, members), words: slipWords(template, part, id, mark.feedback) };
  });
  const wrong = responses.flatMap(({ userId, ratio, mark }) =>
    ratio === undefined ? [] : { userId, ratio, explained: mark.slip !== null },
  );
  const missed = responses.filter((response) => !isRight(response));
  return {
    name,
    label,
    students: responses.length,
    right: group("right", responses.filter(isRight)),
    missed: group("missed", missed),
    followThrough: responses.filter(({ mark }) => mark.verdict === "follow-through").length,
    blank: responses.filter(({ mark }) => mark.verdict === "blank").length,
    discrimination: discriminationOf(responses, totals),
    slips: slips.sort((a, b) => b.userIds.length - a.userIds.length || a.key.localeCompare(b.key)),
    ratios: ratioClusters(wrong, responses.length).map((it, index) => ({ ...it, key: `${key}.ratio.${index + 1}` })),
  };
}

/** Each problem's parts, by the problem's id. Parts of the same name are one part, whatever the template's version. */
export async function partInsights(
  problems: readonly { id: string; points: number }[],
  works: readonly VariantWork[],
  which: WhichAttempt,
): Promise<Map<string, PartInsight[]>> {
  const found = new Map(problems.map(({ id, points }) => [id, { points, parts: new Map<string, Response[]>() }]));
  const totals: Totals = new Map();
  for await (const work of withPauses(works)) {
    const problem = found.get(work.problemId);
    if (!problem) continue;
    for (const response of responsesIn(work, which, problem.points)) {
      addTo(problem.parts, response.part.name, response);
      const { earned = 0, worth = 0 } = totals.get(work.userId) ?? {};
      totals.set(work.userId, {
        earned: earned + response.worth * response.mark.credit,
        worth: worth + response.worth,
      });
    }
  }
  const insights = new Map<string, PartInsight[]>();
  for (const [id, { parts }] of found) {
    for await (const responses of withPauses(parts.values())) addTo(insights, id, insightOf(id, responses, totals));
  }
  return insights;
}
