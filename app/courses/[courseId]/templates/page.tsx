import type { ReactNode } from "react";
import { membershipOf, page } from "@/app/_server/page";
import { ActionButton } from "@/app/_ui/forms/action-button";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import type { Membership } from "@/lib/course/access/roles";
import { type ListedTemplate, listTemplates } from "@/lib/course/authoring/browse";
import { timeText } from "@/lib/support/time-text";
import { archive } from "./actions";
import { ImportQuestions } from "./importing/import-questions";
import { NewTemplateForm, PublishAll, UploadTemplates } from "./list-tools";

function TemplateList({ templates, course, role }: Membership & { templates: readonly ListedTemplate[] }): ReactNode {
  return (
    <ul className="rows rounded-lg border bg-paper">
      {templates.map(({ id, name, title, editedAt, published, upToDate, archived }) => (
        <li key={id} className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-3">
          <div className="min-w-48 flex-1">
            <Link href={`/courses/${course.id}/templates/${id}`} className="link mr-1 font-medium">
              {title}
            </Link>{" "}
            {published && <span className="badge text-good">Version {published.number}</span>}{" "}
            {!upToDate && (
              <span className="badge border-dashed text-muted">{published ? "Unpublished changes" : "Draft"}</span>
            )}
            <p className="note">
              {name}.yaml · {timeText(course.timeZone, editedAt)}
            </p>
          </div>
          {role === "instructor" && (
            <ActionButton
              action={archive}
              input={{ courseId: course.id, templateId: id, archived: !archived }}
              className="button small"
              label={`${archived ? "Bring back" : "Archive"} ${name}`}
            >
              {archived ? "Bring back" : "Archive"}
            </ActionButton>
          )}
        </li>
      ))}
    </ul>
  );
}

export default page<{ courseId: string }>(async (actor, { courseId }) => {
  const all = await listTemplates(actor, courseId);
  const membership = await membershipOf(actor, courseId);
  const canEdit = membership.role === "instructor";
  const [inUse, archived] = [all.filter((template) => !template.archived), all.filter((template) => template.archived)];
  return (
    <>
      <PageHeading title="Templates" note="The course's own problems. Only its staff can see them here.">
        {inUse.length > 0 && (
          <a href={`/api/courses/${courseId}/templates`} download className="button">
            Download all
          </a>
        )}
      </PageHeading>
      {canEdit && (
        <ImportQuestions
          courseId={courseId}
          numberStyle={membership.course.numberStyle}
          names={all.map(({ name }) => name)}
        />
      )}
      <div className={`grid items-start gap-4 ${canEdit ? "lg:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]" : ""}`}>
        <div className="min-w-0">
          {inUse.length > 0 ? (
            <TemplateList templates={inUse} {...membership} />
          ) : (
            <EmptyState title="No templates yet">
              A template is a problem with ranges in place of numbers, so that each student gets their own.{" "}
              {canEdit ? "Write one from a textbook problem, or copy one from the bank." : "Instructors write them."}
            </EmptyState>
          )}
          {canEdit && <PublishAll courseId={courseId} drafts={inUse.filter(({ upToDate }) => !upToDate)} />}
          {archived.length > 0 && (
            <details className="mt-4">
              <summary className="note py-2">Archived ({archived.length}): not offered for new assignments</summary>
              <TemplateList templates={archived} {...membership} />
            </details>
          )}
        </div>
        {canEdit && (
          <section className="card space-y-3">
            <h2>New template</h2>
            <NewTemplateForm courseId={courseId} />
            <p className="note border-t pt-3">
              Or open a problem in{" "}
              <Link href={`/courses/${courseId}/bank`} className="link">
                the bank
              </Link>{" "}
              and choose Copy and edit.
            </p>
            <p className="note border-t pt-3">
              Or upload a .yaml file, or a zip of them with their images. Each becomes the draft of the template with
              its file name.
            </p>
            <UploadTemplates courseId={courseId} />
          </section>
        )}
      </div>
    </>
  );
});
