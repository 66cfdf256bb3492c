import { membershipOf, page } from "@/app/_server/page";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { highestMark, markText } from "@/lib/course/gradebook/mark-text";
import { readPaper } from "@/lib/course/gradebook/paper-marks";
import { schemeForm } from "@/lib/course/gradebook/scheme";
import { deleteColumn } from "../../actions";
import { SectionLimit } from "../../section-limit";
import { ColumnForm } from "../column-form";
import { MarkEntry } from "./mark-entry";
import { MarksImport } from "./marks-import";

export default page<{ courseId: string; columnId: string }>(async (actor, { courseId, columnId }) => {
  const paper = { courseId, columnId };
  const { column, students } = await readPaper(actor, paper);
  const { title, points, bonusPoints, released, categoryKey } = column;
  const bonus = bonusPoints > 0 ? `, with up to ${bonusPoints} more as a bonus` : "";
  const membership = await membershipOf(actor, courseId);
  const scheme = membership.role === "instructor" && (await schemeForm(actor, courseId));
  return (
    <div className="max-w-3xl space-y-4">
      <PageHeading
        title={title}
        note={`On paper, out of ${points}${bonus}. ${released ? "Students see their marks as you enter them." : "Withheld from students."}`}
        back={{ href: `/courses/${courseId}/gradebook`, label: "Gradebook" }}
      />
      <SectionLimit of={membership} />
      {scheme && (
        <details className="card">
          <summary className="font-medium">Release, change or delete</summary>
          <div className="my-4">
            <ColumnForm
              categories={scheme.categories}
              column={{ ...paper, title, points, bonusPoints, released, categoryKey }}
            />
          </div>
          <ActionButton
            action={deleteColumn}
            input={paper}
            confirm={`Delete "${title}" and all its marks?`}
            className="button small text-bad"
          >
            Delete the column
          </ActionButton>
        </details>
      )}
      {students.length === 0 ? (
        <EmptyState title="No students yet">Marks can be entered once the course has students.</EmptyState>
      ) : (
        <>
          <details className="card">
            <summary className="font-medium">Import from a file</summary>
            <MarksImport paper={paper} />
          </details>
          <MarkEntry
            paper={paper}
            outOf={highestMark(column)}
            students={students.map(({ id, name, studentId, section, email, login, mark }) => ({
              ...{ id, name },
              aliases: [email, login].join(" "),
              about: [studentId, section].filter(Boolean).join(" · "),
              mark: markText(mark),
            }))}
          />
        </>
      )}
    </div>
  );
});
