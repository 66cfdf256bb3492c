import { membershipOf, page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { loadStudentGrades } from "@/lib/course/gradebook/gradebook";
import { readHistory } from "@/lib/course/marks/history";
import { HistoryCard } from "../history-list";
import { percentFigure, StandingView } from "../standing";

export default page<{ courseId: string; userId: string }>(async (actor, { courseId, userId }) => {
  const standing = await loadStudentGrades(actor, courseId, userId, new Date());
  const history = await readHistory(actor, courseId, { userId });
  const { timeZone } = (await membershipOf(actor, courseId)).course;
  const base = `/courses/${courseId}/gradebook`;
  const { name, total, totalShown } = standing;
  return (
    <div className="max-w-3xl">
      <PageHeading
        title={name}
        note={
          total !== totalShown && `Some marks are withheld. The student's own total is ${percentFigure(totalShown)}.`
        }
        back={{ href: base, label: "Gradebook" }}
      />
      <StandingView
        standing={standing}
        hrefOf={({ id, kind }) => (kind === "paper" ? `${base}/paper/${id}#mark-${userId}` : `${base}/${userId}/${id}`)}
      />
      <HistoryCard history={history} timeZone={timeZone} />
    </div>
  );
});
