import "server-only";
import { and, eq, inArray, isNull } from "drizzle-orm";
import type * as z from "zod";
import { db, type Transaction } from "@/db/connection";
import { recordAudit } from "@/db/queries/audit";
import { users } from "@/db/schema/accounts";
import { enrolments } from "@/db/schema/courses";
import { type Account, NO_PASSWORD, whyNoReset } from "@/lib/auth/accounts";
import type { Actor } from "@/lib/auth/actor";
import type { Purpose } from "@/lib/auth/link-tokens";
import { type Delivery, issueLinks, mailLinks } from "@/lib/auth/links";
import { publicUrl } from "@/lib/auth/public-url";
import { invitation, RESET } from "@/lib/mail/letters";
import { forgetFailedMails } from "@/lib/mail/queue";
import { canMail } from "@/lib/mail/send";
import { checkedId } from "@/lib/support/ids";
import { notFound } from "@/lib/support/refusal";
import { INSTRUCTORS, type Role, requireRole } from "../access/roles";
import type { linksInput } from "./inputs";
import { enrolmentOf, reachesBeyond } from "./places";

const NOT_TO_HAND_OUT =
  "This account has rights beyond a student's or TA's in this course, so only an administrator can hand out a link to it.";

function purposeFor(account: Account): Purpose {
  return account.isPlaceholder ? "invitation" : "reset";
}

async function mayHandOut(tx: Transaction, account: Account, role: Role, courseId: string): Promise<boolean> {
  return (account.isPlaceholder || role !== "instructor") && !(await reachesBeyond(tx, account, courseId));
}

/** Invitations for those who have not come yet, and password resets for the rest. What mail cannot carry is handed out. */
export async function sendLinks(
  actor: Actor,
  { courseId, userIds, byMail }: z.output<typeof linksInput>,
  now: Date,
): Promise<Delivery[]> {
  const { course } = await requireRole(actor, courseId, INSTRUCTORS);
  const wanted = inArray(
    users.id,
    userIds.map((id) => checkedId(id, "person")),
  );
  const people = await db()
    .select({ account: users, role: enrolments.role })
    .from(enrolments)
    .innerJoin(users, eq(users.id, enrolments.userId))
    .where(and(eq(enrolments.courseId, courseId), wanted, isNull(enrolments.removedAt), eq(users.isDemo, false)))
    .orderBy(users.name);
  if (people.length === 0) throw notFound("person");

  // An account with a user name does not own its address, so mail to it proves nothing about the account.
  const mails = people.flatMap(({ account }) =>
    byMail && canMail() && account.email && !account.userName && !whyNoReset(account)
      ? { purpose: purposeFor(account), userId: account.id, sentTo: account.email }
      : [],
  );
  const outcomes = await mailLinks(mails, (purpose) => (purpose === "reset" ? RESET : invitation(course.title)), now);
  const outcomeOf = new Map(mails.map(({ userId }, index) => [userId, outcomes[index]]));

  return db().transaction(async (tx) => {
    const deliveries: Delivery[] = [];
    for (const { account, role } of people) {
      const { id: userId, name, email } = account;
      const purpose = purposeFor(account);
      const { state, problem = null } = outcomeOf.get(userId) ?? {};
      const delivery: Delivery = {
        userId,
        name,
        email,
        mailed: state === "sent",
        queued: state === "waiting",
        url: null,
        problem,
      };
      deliveries.push(delivery);
      if (!state || problem) {
        // A password that its owner never uses would let the instructor in unnoticed.
        if (whyNoReset(account) || (purpose === "reset" && account.passwordHash === null)) {
          delivery.problem = NO_PASSWORD;
          continue;
        }
        if (!(await mayHandOut(tx, account, role, courseId))) {
          delivery.problem = `${problem ?? ""} ${NOT_TO_HAND_OUT}`.trim();
          continue;
        }
        const [path] = await issueLinks(tx, [{ purpose, userId, shownTo: actor.id, courseId }], now);
        delivery.url = publicUrl(path as string);
        if (!state) await forgetFailedMails(tx, userId);
      }
      await recordAudit(tx, actor, {
        courseId,
        action: "link.issued",
        subjectId: userId,
        details: { purpose, byMail: delivery.url === null },
      });
      // One that is mailed counts from when it goes.
      if (purpose === "invitation" && delivery.url)
        await tx.update(enrolments).set({ invitedAt: now }).where(enrolmentOf(courseId, userId));
    }
    return deliveries;
  });
}
