import { page } from "@/app/_server/page";
import { ProblemScreen } from "./screen";
import { loadScreen } from "./screen-data";

export default page<{ courseId: string; problemId: string }>(async (student, { courseId, problemId }) => (
  <ProblemScreen {...(await loadScreen(student, courseId, problemId, new Date()))} />
));
