import { INSTRUCTOR, ids, type Row } from "./scene";

export const ROWS: Row[] = [["COURSE/people saveDifferentPeople", INSTRUCTOR, ids("placeId", "userId")]];
