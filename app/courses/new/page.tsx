import { forbidden } from "next/navigation";
import { page } from "@/app/_server/page";
import { NarrowPage } from "@/app/_ui/layout";
import { Link } from "@/app/_ui/link";
import { NewCourseForm } from "../course-forms";

export default page(async (actor) => {
  if (!actor.canCreateCourses) forbidden();
  return (
    <NarrowPage title="New course">
      <NewCourseForm />
      <Link href="/" className="link mt-4 inline-block py-1 text-sm">
        Back to your courses
      </Link>
    </NarrowPage>
  );
});
