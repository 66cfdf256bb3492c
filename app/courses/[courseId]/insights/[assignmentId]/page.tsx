import type { ReactNode } from "react";
import { membershipOf, page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { counted } from "@/app/_ui/words";
import { type Overview, ratioText, readInsights } from "@/lib/course/insights/overview";
import { SectionLimit } from "../../gradebook/section-limit";
import { attemptIn, groupHref, insightsHref, type Place } from "./addresses";
import { Histogram, type HrefOf, shareText } from "./charts";
import { HelpTaken } from "./help-taken";
import { PartRow } from "./part-row";

function Agreements({ problems, hrefOf }: Pick<Overview, "problems"> & { hrefOf: HrefOf }): ReactNode {
  const all = problems.flatMap(({ title, parts }) =>
    parts.flatMap((part) => part.ratios.map((cluster) => ({ title, part, cluster }))),
  );
  if (all.length === 0) return null;
  return (
    <section className="card mb-4 border-l-4 border-l-warn">
      <h2>Check the template</h2>
      <p className="note mt-1">
        Many students agree on the same “wrong” answer. They may share a slip, or the template's wording, formula or
        unit may be at fault. Open a student's work to see which. If it is the template, an instructor can correct it
        and regrade.
      </p>
      <ul className="mt-3 space-y-3 text-sm">
        {all.map(({ title, part, cluster }) => (
          <li key={cluster.key}>
            <p className="font-medium">
              {title}: {part.label}
            </p>
            <Link href={hrefOf(cluster)} className="link">
              {cluster.userIds.length} of {part.students} answered about {ratioText(cluster.ratio)} times the reference
            </Link>
            . {cluster.explained ? "It is a known slip, but most of the class made it." : "No known slip explains it."}
          </li>
        ))}
      </ul>
    </section>
  );
}

export default page<Place>(async (actor, place, search) => {
  const { courseId, assignmentId } = place;
  const attempt = attemptIn(search);
  const { title, distribution, problems, awaiting } = await readInsights(actor, courseId, assignmentId, attempt);
  const { average, scored, unscored } = distribution;
  const hrefOf: HrefOf = ({ key }) => groupHref(place, attempt, key);
  const other = attempt === "first" ? "last" : "first";
  return (
    <>
      <PageHeading
        title="What the class got wrong"
        back={{ href: `/courses/${courseId}/assignments/${assignmentId}`, label: title }}
      >
        <Link href={`${insightsHref(place)}/shared`} className="button">
          Shared answers
        </Link>
      </PageHeading>
      <SectionLimit of={await membershipOf(actor, courseId)} />
      {!average ? (
        <EmptyState title={awaiting > 0 ? "All the work awaits marking" : "Nothing submitted yet"}>
          Once students have marks, their scores, each part's success rate and the commonest slips appear here.
        </EmptyState>
      ) : (
        <>
          <section className="card mb-4">
            <h2>Scores</h2>
            <p className="note mt-1">
              {counted(scored, "student")}: mean {shareText(average.mean)}, median {shareText(average.median)}, after
              penalties and overrides. Excused students are left out. Open any bar to see who is behind it.{" "}
              {awaiting > 0 &&
                `${counted(awaiting, "student is", "students are")} left out until their work is marked. `}
              {unscored.userIds.length > 0 && (
                <Link href={hrefOf(unscored)} className="link inline-block">
                  {unscored.userIds.length} submitted nothing.
                </Link>
              )}
            </p>
            <Histogram bands={distribution.bands} hrefOf={hrefOf} />
          </section>
          <p className="note mb-4">
            The figures below are from each student's <strong className="text-ink">{attempt} submission</strong>.{" "}
            <Link href={`${insightsHref(place)}?attempt=${other}`} scroll={false} className="link print:hidden">
              Use their {other} instead
            </Link>
          </p>
          <Agreements problems={problems} hrefOf={hrefOf} />
          {problems.map(({ id, title, parts, help }, index) => (
            <section key={id} className="card mb-4">
              <h2>
                {index + 1}. {title}
              </h2>
              {parts.length === 0 && <p className="note mt-1">Nobody has submitted this problem.</p>}
              <HelpTaken help={help} hrefOf={hrefOf} />
              <ul className="rows">
                {parts.map((part) => (
                  <PartRow key={part.name} part={part} hrefOf={hrefOf} />
                ))}
              </ul>
            </section>
          ))}
          <p className="note">
            Discrimination, from −1 to 1, says how far those who got a part right also did better on the rest of the
            assignment. It needs five students whose results differ, and is rough below about thirty.
          </p>
        </>
      )}
    </>
  );
});
