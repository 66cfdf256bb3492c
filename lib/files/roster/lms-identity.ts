export interface LmsIdentity {
  /** Canvas's `Student`, `ID`, `SIS User ID`, `SIS Login ID` and `Section`, by heading. */
  canvas?: Record<string, string>;
  firstName?: string;
  lastName?: string;
}
