const MB = 1024 * 1024;

export const LARGEST_EXPORT_BYTES = 200 * MB;
export const TOO_LARGE = "An export is at most 200 MB, packed or unpacked. Export the questions in parts.";

export const MOST_ZIP_ENTRIES = 20_000;
export const MOST_QUESTIONS = 20_000;
/** Of XML, and of the HTML in a question's text. */
export const DEEPEST_NESTING = 100;
/** In one question. */
export const MOST_ELEMENTS = 200_000;
/** Of one text, as HTML, without its images. */
export const LONGEST_HTML = 200_000;
/** The rows and cells of one template's tables. */
export const MOST_ROWS = 500;
export const MOST_CELLS = 8000;
