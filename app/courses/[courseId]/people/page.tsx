import Form from "next/form";
import type { ReactNode } from "react";
import { membershipOf, page, type Search } from "@/app/_server/page";
import { Options, SectionOptions } from "@/app/_ui/forms/options";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { LocalAddressNotice } from "@/app/_ui/local-address";
import { counted } from "@/app/_ui/words";
import { filterMembers, sectionsOf, VIEWS } from "@/lib/course/roster/filter-members";
import { joinCodeOf } from "@/lib/course/roster/join";
import { doubtsAbout, likenesses } from "@/lib/course/roster/likeness";
import { listMembers } from "@/lib/course/roster/list";
import { canMail } from "@/lib/mail/send";
import { CourseLink } from "./course-link";
import { Invitations } from "./invitations";
import { MemberRow } from "./member-row";
import { SamePeople } from "./same-people";

const PAGE_SIZE = 50;

function Filters({
  path,
  sections,
  search,
  section,
  view,
}: { path: string; sections: string[] } & Partial<Record<"search" | "section" | "view", string>>): ReactNode {
  return (
    <Form action={path} prefetch={false} scroll={false} className="mb-3 flex flex-wrap gap-2 print:hidden">
      <input
        type="search"
        name="search"
        defaultValue={search}
        className="input min-w-48 flex-1"
        aria-label="Search people"
        placeholder="Name, address or ID"
      />
      {sections.length > 0 && (
        <select name="section" defaultValue={section} className="input w-auto max-w-48" aria-label="Section">
          <SectionOptions sections={sections} />
        </select>
      )}
      <select name="view" defaultValue={view} className="input w-auto" aria-label="Show">
        <Options of={Object.entries(VIEWS)} />
      </select>
      <button type="submit" className="button">
        Search
      </button>
    </Form>
  );
}

function Pages({ search, number, last }: { search: Search; number: number; last: number }): ReactNode {
  const to = (wanted: number, text: string): ReactNode =>
    wanted >= 1 &&
    wanted <= last && (
      <Link href={{ query: { ...search, page: wanted } }} className="button small">
        {text}
      </Link>
    );
  return (
    <nav aria-label="Pages" className="mt-3 flex items-center justify-center gap-3">
      {to(number - 1, "Previous")}
      <span className="note">
        Page {number} of {last}
      </span>
      {to(number + 1, "Next")}
    </nav>
  );
}

export default page<{ courseId: string }>(async (actor, { courseId }, search) => {
  const [members, code] = await Promise.all([listMembers(actor, courseId), joinCodeOf(actor, courseId)]);
  const canEdit = (await membershipOf(actor, courseId)).role === "instructor";
  const path = `/courses/${courseId}/people`;
  const students = members.filter(({ role, removedAt }) => role === "student" && !removedAt);
  const waiting = members.filter(({ isPlaceholder, removedAt }) => canEdit && isPlaceholder && !removedAt);
  const twice = likenesses(members);
  const doubts = doubtsAbout(members, twice);
  const found = filterMembers(members, search);
  const last = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  const number = Math.min(last, Math.max(1, Math.trunc(Number(search.page)) || 1));
  return (
    <>
      <PageHeading
        title="People"
        note={counted(students.length, "student") + (found.length < members.length ? ` · ${found.length} found` : "")}
      >
        {canEdit && (
          <Link href={`${path}/add`} className="button">
            Add a person
          </Link>
        )}
        {canEdit && (
          <Link href={`${path}/import`} className="button primary">
            Import a roster
          </Link>
        )}
      </PageHeading>
      {canEdit && <LocalAddressNotice />}
      {canEdit && <SamePeople courseId={courseId} found={twice} />}
      <div className={`mb-4 grid gap-4 print:hidden ${waiting.length > 0 ? "md:grid-cols-2" : ""}`}>
        {waiting.length > 0 && (
          <Invitations
            courseId={courseId}
            canMail={canMail()}
            waiting={waiting.map(({ userId, studentId, invitedAt }) => ({
              userId,
              studentId,
              isInvited: invitedAt !== null,
            }))}
          />
        )}
        <CourseLink {...{ courseId, code, canEdit }} />
      </div>
      <Filters
        path={path}
        sections={sectionsOf(members)}
        search={search.search}
        section={search.section}
        view={search.view}
      />
      {found.length === 0 && <EmptyState title="Nobody matches">Try part of a name, or show everyone.</EmptyState>}
      <ul aria-label="Members" className="rows rounded-lg border bg-paper empty:hidden">
        {found.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE).map((member) => (
          <MemberRow key={member.userId} member={member} doubt={doubts.get(member)} canEdit={canEdit} />
        ))}
      </ul>
      {last > 1 && <Pages {...{ search, number, last }} />}
    </>
  );
});
