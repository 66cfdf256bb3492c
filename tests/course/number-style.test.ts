import { expect, test } from "vitest";
import { updateCourse } from "@/lib/course/courses/courses";
import { saveDraft } from "@/lib/course/submissions/draft";
import { BEFORE_DUE, makeAssignment, makeCourse, sit } from "../support/made-up";

test("the number style cannot change under a student who is typing", async () => {
  const made = await makeCourse();
  const { variantId } = await sit(made.student, made.course, (await makeAssignment(made)).problemId);
  await saveDraft(made.student, variantId, { P: "1,500" }, BEFORE_DUE);
  const change = (numberStyle: "point" | "comma", minutes: number) =>
    updateCourse(
      made.instructor,
      { courseId: made.course.id, title: "Renamed", timeZone: "UTC", numberStyle, practiceAllowed: true },
      new Date(BEFORE_DUE.getTime() + minutes * 60_000),
    );
  await expect(change("comma", 29)).rejects.toMatchObject({ field: "numberStyle" });
  await expect(change("point", 29)).resolves.toBeUndefined();
  await expect(change("comma", 31)).resolves.toBeUndefined();
});
