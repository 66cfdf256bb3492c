import { page } from "@/app/_server/page";
import { EmptyState, PageHeading } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { Markup } from "@/app/_ui/markup";
import { counted } from "@/app/_ui/words";
import { studentsBehind } from "@/lib/course/insights/overview";
import { pointsText } from "@/lib/rules/points";
import { inlineHtml } from "@/lib/templates/html";
import { attemptIn, insightsHref, type Place, workHref } from "../addresses";

export default page<Place>(async (actor, place, search) => {
  const attempt = attemptIn(search);
  const group = await studentsBehind(actor, place.courseId, place.assignmentId, attempt, search.group ?? "");
  const { title, where, words, worth, students } = group;
  const hasSections = students.some(({ section }) => section);
  return (
    <>
      <PageHeading
        title={where ?? "Scores"}
        note={where ? `${title}, ${attempt} submissions` : title}
        back={{ href: `${insightsHref(place)}?attempt=${attempt}`, label: "What the class got wrong" }}
      />
      <p className="mb-3">
        {counted(students.length, "student")} <Markup html={inlineHtml(words)} />
      </p>
      {students.length === 0 ? (
        <EmptyState title="Nobody is in this group" />
      ) : (
        <div className="max-w-2xl rounded-lg border bg-paper">
          <table className="data w-full">
            <thead>
              <tr>
                <th scope="col">Student</th>
                {hasSections && <th scope="col">Section</th>}
                <th scope="col" className="text-right">
                  Points, of {pointsText(worth)}
                </th>
              </tr>
            </thead>
            <tbody>
              {students.map(({ id, name, section, points }) => (
                <tr key={id}>
                  <th scope="row" className="wrap-anywhere">
                    <Link href={workHref(place, id)} className="link">
                      {name}
                    </Link>
                  </th>
                  {hasSections && <td className="wrap-anywhere">{section}</td>}
                  <td className="text-right">{points === null ? "none" : pointsText(points)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
});
