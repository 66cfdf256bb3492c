import { page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import { schemeForm } from "@/lib/course/gradebook/scheme";
import { ColumnForm } from "../column-form";

export default page<{ courseId: string }>(async (actor, { courseId }) => {
  const { categories, columns } = await schemeForm(actor, courseId);
  // The first category is where assignments go, so an exam most likely belongs in the next that is still empty.
  const likely = categories.slice(1).find(({ key }) => !columns.some(({ categoryKey }) => categoryKey === key));
  const categoryKey = (likely ?? categories[0])?.key ?? "";
  return (
    <>
      <PageHeading
        title="Add a paper exam"
        note="A column for marks given on paper, which you then type in or import."
        back={{ href: `/courses/${courseId}/gradebook`, label: "Gradebook" }}
      />
      <div className="card max-w-xl">
        <ColumnForm
          categories={categories}
          column={{ courseId, columnId: null, title: "", points: 100, bonusPoints: 0, categoryKey, released: false }}
        />
      </div>
    </>
  );
});
