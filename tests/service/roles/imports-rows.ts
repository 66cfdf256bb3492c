import { INSTRUCTOR, plus, type Row } from "./scene";

export const ROWS: Row[] = [
  [
    "POST /api/COURSE/templates/imports",
    INSTRUCTOR,
    plus({ search: { file: "a.yaml" }, body: Buffer.from("title: New") }),
  ],
];
