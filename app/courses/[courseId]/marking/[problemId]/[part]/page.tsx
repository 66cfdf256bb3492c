import { membershipOf, page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import type { PartInput } from "@/lib/course/marking/inputs";
import { readPart } from "@/lib/course/marking/overview";
import { pointsText } from "@/lib/rules/points";
import { Pager, pageOf } from "../../../gradebook/pager";
import { SectionLimit } from "../../../gradebook/section-limit";
import { deskHref, partHref } from "../../addresses";
import { RubricForm } from "./rubric-form";

const PAGE_SIZE = 100;

export default page<PartInput>(async (actor, place, search) => {
  const hideNames = search.names === "hidden";
  const { assignment, problem, label, outOf, hidesNames, canChangeRubric, rubric, marked, awaiting } = await readPart(
    actor,
    { ...place, hideNames },
  );
  const start = pageOf(search) * PAGE_SIZE;
  return (
    <div className="max-w-3xl space-y-4">
      <PageHeading
        title={label}
        note={`${assignment} · ${problem} · ${awaiting} to mark${hidesNames ? " · Names are hidden" : ""}`}
        back={{ href: `/courses/${place.courseId}/marking`, label: "Marking" }}
      >
        {awaiting > 0 && (
          <Link href={deskHref(place, { hideNames })} className="button primary">
            Start marking
          </Link>
        )}
        {!hidesNames && (
          <Link href={`${partHref(place)}${hideNames ? "" : "?names=hidden"}`} className="button">
            {hideNames ? "Show names" : "Hide names"}
          </Link>
        )}
      </PageHeading>
      <SectionLimit of={await membershipOf(actor, place.courseId)} />
      <section aria-labelledby="rubric" className="card">
        <h2 id="rubric">Rubric, out of {pointsText(outOf)}</h2>
        {canChangeRubric ? (
          <RubricForm {...{ place, rubric }} />
        ) : (
          <ol className="rows text-sm">
            {rubric.map(({ text, points }, index) => (
              <li key={text} className="flex justify-between gap-3 py-2">
                <span>
                  {index + 1}. {text}
                </span>{" "}
                {points}
              </li>
            ))}
          </ol>
        )}
      </section>
      <section aria-labelledby="marked" className="card">
        <h2 id="marked">Marked</h2>
        <p className="note">
          {marked.length === 0 ? "Nothing is marked yet." : "The latest first. Open one to change its mark."}
        </p>
        <ol className="rows text-sm empty:hidden">
          {marked.slice(start, start + PAGE_SIZE).map(({ variantId, attempt, who, points }) => (
            <li key={variantId} className="flex justify-between gap-3 py-2">
              <Link href={deskHref(place, { variantId, attempt, hideNames })} className="link">
                {who}
              </Link>
              {pointsText(points)} / {pointsText(outOf)}
            </li>
          ))}
        </ol>
        <Pager search={search} more={marked.length > start + PAGE_SIZE} />
      </section>
    </div>
  );
});
