export const LARGEST_MARKS_FILE = 900_000;
export const MARKS_FILE_TOO_LARGE =
  "A file of marks is at most 900 kB. Save a copy with only the students' IDs and their marks.";
