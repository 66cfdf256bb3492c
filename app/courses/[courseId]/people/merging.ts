/** What an instructor is told before two entries are made one person. */
export const MERGING =
  "They become one student, with the marks and extensions of both. Where both have numbers for a problem, those on the student's screen stay, so first print the key of any paper that is handed out. This cannot be undone.";
