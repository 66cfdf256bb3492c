import type { Actor } from "@/lib/auth/actor";
import type { Facets } from "@/lib/bank/facets";
import type { AssignmentInput } from "../assignments/inputs";
import { usualPoints } from "../assignments/starter";
import { listTemplates } from "../authoring/browse";
import { browseBank } from "./browse";

/** One of the course's own templates has only a topic, which says whose it is. */
export interface Offer extends Facets {
  topic: string;
  /** The row that choosing it adds to an assignment. */
  problem: AssignmentInput["problems"][number];
}

/** Every problem that can be added to an assignment of this course: its own published templates, then the bank. */
export async function offeredProblems(actor: Actor, courseId: string): Promise<Offer[]> {
  const [own, bank] = await Promise.all([listTemplates(actor, courseId), browseBank(actor, courseId)]);
  return [
    ...own.flatMap(({ id, name, published, archived }) =>
      published && !archived
        ? {
            topic: "This course's templates",
            problem: { templateId: id, title: published.title, points: usualPoints(name) },
          }
        : [],
    ),
    ...bank.map(({ id, title, module, topic, kind, level }) => ({
      module,
      topic,
      kind,
      level,
      problem: { bankId: id, title, points: usualPoints(id) },
    })),
  ];
}
