import { INSTRUCTOR, plus, type Row } from "./scene";

export const ROWS: Row[] = [["COURSE/settings saveStudentOrder", INSTRUCTOR, plus({ studentOrder: "student-id" })]];
