// One module, so that a page fetches what these share only once.
import HandedIn from "./handed-in";
import StaffFeedback from "./staff-feedback";
import UnsentFiles from "./unsent-files";
import Working from "./working";
import WrittenField from "./written-field";

export const COMPONENTS = { HandedIn, StaffFeedback, UnsentFiles, Working, WrittenField };
