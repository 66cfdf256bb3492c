import { openScript } from "@/lib/course/scripts/open";
import { INSTRUCTOR, plus, type Row, type Scene, STAFF, THEIR_STAFF } from "./scene";

const PAGE = "COURSE/assignments/[assignmentId]";
const API = "/api/COURSE/scripts/[assignmentId]";

const exam = ({ courseId, examId }: Scene) => ({ courseId, assignmentId: examId });
const script = (scene: Scene) => ({ ...exam(scene), userId: scene.userId });

async function entry(scene: Scene) {
  const { code, state } = await openScript(scene.instructor, script(scene));
  const problems = [{ problemId: scene.examProblemId, answers: { Rf: "100" } }];
  return { ...script(scene), body: { code, seen: state, problems } };
}

export const ROWS: Row[] = [
  ["COURSE/settings saveStudentOrder", INSTRUCTOR, plus({ studentOrder: "student-id" })],
  [`${PAGE}/papers savePaperInstructions`, INSTRUCTOR, (scene) => ({ ...exam(scene), text: "No phones." })],
  [`${PAGE}/scripts`, STAFF, exam],
  [`${PAGE}/scripts/import`, STAFF, exam],
  [
    `${PAGE}/scripts/import previewSheet`,
    STAFF,
    (scene) => ({ ...exam(scene), file: new File(["Student ID,1a\n0012345,100\n"], "scripts.csv") }),
  ],
  [`GET ${API}`, STAFF, exam],
  [`GET ${API}/sheet`, STAFF, exam],
  [`GET ${API}/[userId]`, THEIR_STAFF, script],
  [`PUT ${API}/[userId]`, THEIR_STAFF, entry],
];
