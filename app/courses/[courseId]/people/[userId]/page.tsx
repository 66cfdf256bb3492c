import type { ReactNode } from "react";
import { membershipOf, page } from "@/app/_server/page";
import { LinkButtons } from "@/app/_ui/delivery";
import { PageHeading } from "@/app/_ui/layout";
import { ROLE_NAMES } from "@/app/_ui/words";
import { assertRole, INSTRUCTORS } from "@/lib/course/access/roles";
import { sectionsOf } from "@/lib/course/roster/filter-members";
import { isFreePlace, isWalkIn } from "@/lib/course/roster/likeness";
import { listMembers } from "@/lib/course/roster/list";
import { canMail } from "@/lib/mail/send";
import { notFound } from "@/lib/support/refusal";
import { makeLinks } from "../actions";
import { DetailsForm, SamePersonForm, SectionLimitForm } from "../member-forms";
import { particulars } from "../member-row";

function Card({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="card space-y-3">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export default page<{ courseId: string; userId: string }>(async (actor, { courseId, userId }) => {
  assertRole((await membershipOf(actor, courseId)).role, INSTRUCTORS);
  const members = await listMembers(actor, courseId);
  const member = members.find((one) => one.userId === userId);
  if (!member) throw notFound("person");
  const { name, email, studentId, section, role, sectionLimit, isPlaceholder } = member;
  const sections = [...new Set([...sectionsOf(members), ...(sectionLimit ?? [])])];
  const places = isWalkIn(member) ? members.filter(isFreePlace) : [];
  const details = { courseId, userId, name, email: email ?? "", studentId: studentId ?? "", section: section ?? "" };
  return (
    <div className="max-w-xl space-y-4">
      <PageHeading
        title={name}
        back={{ href: `/courses/${courseId}/people`, label: "People" }}
        note={[member.removedAt ? "Removed" : ROLE_NAMES[role], particulars(member)].filter(Boolean).join(" · ")}
      />
      {places.length > 0 && (
        <Card title="Joined by the course link">
          <SamePersonForm
            {...{ courseId, userId }}
            places={Object.fromEntries(places.map((place) => [place.userId, `${place.name} · ${particulars(place)}`]))}
          />
        </Card>
      )}
      {role === "ta" && (
        <Card title="Sections">
          {sections.length > 0 ? (
            <SectionLimitForm {...{ courseId, userId, sections }} limit={sectionLimit} />
          ) : (
            <p className="note">Once students have sections, you can limit this TA to some of them.</p>
          )}
        </Card>
      )}
      <Card title="Details">
        <DetailsForm
          key={member.rosterName === null ? "walk-in" : "on the roster"}
          details={details}
          sections={sections}
          isPlace={isPlaceholder}
        />
      </Card>
      {!member.removedAt && !member.isDemo && (
        <Card title={isPlaceholder ? "Invitation" : "Forgotten password"}>
          <p className="note">
            {isPlaceholder
              ? "An invitation lasts 14 days."
              : "A reset link lasts 24 hours, and the old password works until it is used."}{" "}
            Making a link ends the one that you made before.
          </p>
          <div className="flex flex-wrap gap-2">
            <LinkButtons
              action={makeLinks}
              input={{ courseId, userIds: [userId] }}
              name={name}
              isInvitation={isPlaceholder}
              canMail={canMail() && email !== null && !member.userName}
            />
          </div>
        </Card>
      )}
    </div>
  );
});
