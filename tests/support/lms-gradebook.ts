// One column of a made-up LMS's gradebook, which takes scores and gives results as the real ones do.

export type LmsKind = "canvas" | "moodle" | "blackboard";

export interface Answer {
  status?: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface PostedScore {
  userId: string;
  timestamp: string;
  scoreGiven?: number;
  scoreMaximum?: number;
  activityProgress: string;
  gradingProgress: string;
}

interface Grade {
  given?: number;
  maximum?: number;
  at: number;
}

const canvasError = (status: number, message: string) => ({ status, body: { errors: { message } } });

export class Activity {
  published = true;
  deleted = false;
  /** Canvas answers 401 for a course from which the tool has been removed. */
  hasTool = true;
  /** What the list of columns names. */
  resourceId: string;
  /** The column's own, to which results are scaled. */
  maximum = 100;
  readonly grades = new Map<string, Grade>();
  /** Moodle shows these whatever it is sent, until a teacher deletes them. */
  readonly overrides = new Map<string, Grade>();
  readonly locked = new Set<string>();

  constructor(
    private readonly kind: LmsKind,
    /** What the link's launches name. */
    public assignmentId: string,
  ) {
    this.resourceId = assignmentId;
  }

  chooseAgain(assignmentId: string) {
    this.assignmentId = assignmentId;
    if (this.kind !== "canvas") this.resourceId = assignmentId;
  }

  /** A teacher types or imports a grade, or a blank. */
  enter(sub: string, given?: number) {
    const grade = { given, maximum: this.maximum, at: this.grades.get(sub)?.at ?? 0 };
    (this.kind === "moodle" ? this.overrides : this.grades).set(sub, grade);
  }

  shown(sub: string) {
    return this.overrides.get(sub) ?? this.grades.get(sub);
  }

  results() {
    return [...new Set([...this.grades.keys(), ...this.overrides.keys()])].map((userId) => {
      const { given, maximum = 1 } = this.shown(userId) as Grade;
      if (given === undefined) return { userId };
      return {
        userId,
        resultScore: Number(((given / maximum) * this.maximum).toFixed(2)),
        resultMaximum: this.maximum,
      };
    });
  }

  /** Undefined if it is stored. */
  takeScore(score: PostedScore, isStudent: boolean): Answer | undefined {
    const { userId, scoreGiven, scoreMaximum, activityProgress, gradingProgress } = score;
    const [at, last] = [Date.parse(score.timestamp), this.grades.get(userId)?.at ?? 0];
    if (this.kind === "canvas") {
      if (!isStudent) return canvasError(422, "User not found in course or is not a student");
      if (!this.published) return canvasError(422, "This assignment is still unpublished");
      if (at < last) return canvasError(400, "Provided timestamp is before the last updated timestamp");
    } else {
      if (!isStudent) return { status: 400, body: [] };
      if (Math.floor(at / 1000) <= Math.floor(last / 1000)) return { status: 409, body: [] };
      if (this.locked.has(userId)) return { status: 500, body: [] };
    }
    const clears = activityProgress === "Initialized" && gradingProgress === "NotReady";
    if (this.kind === "blackboard" && scoreGiven === undefined && !clears) return undefined;
    const counts = gradingProgress === "FullyGraded" || (this.kind === "canvas" && gradingProgress === "PendingManual");
    this.grades.set(userId, { given: counts ? scoreGiven : undefined, maximum: scoreMaximum, at });
    return undefined;
  }
}
