// An assignment's times, problems and marks, as docs/assignments.md and docs/gradebook.md describe them.
import {
  attemptsLeft,
  type Marking,
  PARTS,
  pointsOf,
  type Rules,
  repeats,
  type Texts,
  UNREADABLE,
  type Work,
} from "./model-problem";

export const MINUTE = 60_000;

export interface Problem extends Marking {
  id: string;
  points: number;
  /** What its overrides are out of. */
  lastPoints: number;
  inPool: boolean;
  /** By student. */
  work: Map<number, Work>;
  undo: (Marking & { work: Map<number, Pick<Work, "floors" | "givenBack"> & { submitted: number }> })[];
}

export interface Student {
  extension?: { due: number; close: number; minutes: number };
  sitting?: { start: number; end: number; handedIn: boolean };
  drawn: Set<string>;
  /** The only problems that they may have, and whether more time has lifted that. */
  frozen?: { ids: string[]; lifted: boolean };
  excused: boolean;
}

export interface Settings extends Rules {
  published: boolean;
  due: number;
  close: number;
  timeLimitMinutes: number | null;
  marksRelease: "at-once" | "after-close" | "held";
  draw: number;
}

export class ModelAssignment {
  problems: Problem[] = [];
  readonly students: Student[];

  constructor(
    public settings: Settings,
    size: number,
  ) {
    this.students = Array.from({ length: size }, () => ({ drawn: new Set(), excused: false }));
  }

  get isExam() {
    return this.settings.timeLimitMinutes !== null;
  }

  get classDue() {
    return this.settings.due + MINUTE - 1;
  }

  private windowEnd(student: number) {
    const { due = 0, minutes = 0 } = this.students[student].extension ?? {};
    return Math.max(this.settings.due, due) + MINUTE - 1 + minutes * MINUTE;
  }

  due(student: number) {
    return this.students[student].sitting?.end ?? this.windowEnd(student);
  }

  close(student: number) {
    if (this.isExam) return this.due(student);
    return Math.max(
      this.due(student),
      Math.max(this.settings.close, this.students[student].extension?.close ?? 0) + MINUTE - 1,
    );
  }

  endByRules(student: number, start: number) {
    const minutes = this.settings.timeLimitMinutes + (this.students[student].extension?.minutes ?? 0);
    return Math.min(start + minutes * MINUTE, this.windowEnd(student));
  }

  /** A clock is only ever lengthened. Minutes just granted are added to what is left. */
  retime(now: number, granted = new Map<number, number>()) {
    this.students.forEach(({ sitting }, student) => {
      if (!sitting) return;
      const minutes = granted.get(student);
      const end = Math.max(
        this.endByRules(student, sitting.start),
        minutes ? Math.max(sitting.end, now) + minutes * MINUTE : 0,
      );
      if (end > sitting.end && end > now) Object.assign(sitting, { end, handedIn: false });
    });
  }

  seesProblems(student: number) {
    return this.settings.published && (!this.isExam || this.students[student].sitting !== undefined);
  }

  marksAreOut(student: number, now: number) {
    const { marksRelease } = this.settings;
    if (marksRelease === "held") return false;
    if (this.isExam) return now > this.classDue && this.students.every((_, other) => now > this.close(other));
    return marksRelease === "at-once" || now > this.close(student);
  }

  hasBegun(student: number) {
    return this.problems.some(({ work }) => work.has(student));
  }

  mayHave(student: number, { id }: Problem) {
    const { frozen } = this.students[student];
    return !frozen || frozen.lifted || frozen.ids.includes(id);
  }

  problemsOf(student: number) {
    return this.problems.filter(
      (it) => this.mayHave(student, it) && (!it.inPool || this.students[student].drawn.has(it.id)),
    );
  }

  get poolPoints() {
    return Math.max(0, ...this.problems.filter(({ inPool }) => inPool).map(({ points }) => points));
  }

  get livePool() {
    return this.problems.filter(({ inPool, points }) => inPool && points === this.poolPoints);
  }

  get worth() {
    const common = this.problems.filter(({ inPool }) => !inPool).reduce((sum, { points }) => sum + points, 0);
    return common + this.poolPoints * Math.min(this.settings.draw, this.livePool.length);
  }

  /** How many more the student must draw, and from which. */
  toDraw(student: number) {
    const held = this.problemsOf(student).filter(({ inPool }) => inPool);
    const from = this.livePool.filter((it) => this.mayHave(student, it) && !held.includes(it));
    return {
      count: Math.max(0, Math.min(this.settings.draw - held.length, from.length)),
      from: from.map(({ id }) => id),
    };
  }

  points(student: number, problem: Problem) {
    const work = problem.work.get(student);
    return work ? pointsOf(this.settings, problem, work, problem.points, this.due(student)) : null;
  }

  /** Out of the full worth. `earned` is null with no mark at all. */
  mark(student: number) {
    const own = this.problemsOf(student);
    const ownWorth = own.reduce((sum, { points }) => sum + points, 0) + this.toDraw(student).count * this.poolPoints;
    const marked = own.filter((problem) => this.points(student, problem) !== null);
    const sum = marked.reduce((total, problem) => total + this.points(student, problem), 0);
    const nothingLeft = ownWorth === 0 && this.worth > 0;
    return {
      earned: marked.length === 0 || nothingLeft ? null : sum && (sum * this.worth) / ownWorth,
      isFinished: marked.length > 0 && marked.reduce((total, { points }) => total + points, 0) >= ownWorth,
      excused: this.students[student].excused || nothingLeft,
    };
  }

  cell(student: number, now: number) {
    const { earned, isFinished, excused } = this.mark(student);
    const pastDue = now > this.due(student);
    if (excused) return { state: "excused", points: null };
    if (earned === null) return pastDue ? { state: "missing", points: 0 } : { state: "pending", points: null };
    return { state: pastDue || isFinished ? "marked" : "started", points: earned };
  }

  /** What the student is told. */
  submit(student: number, work: Work, texts: Texts, now: number) {
    if (now > this.close(student)) return "refused";
    const sawMarks = work.sawMarks || this.marksAreOut(student, now);
    if (PARTS.some((part) => texts[part] === UNREADABLE)) return "unreadable";
    if (PARTS.every((part) => texts[part] === "")) return "empty";
    if (repeats(this.settings, work, texts, this.settings.oneChoiceCounts && !sawMarks)) return "repeated";
    if (attemptsLeft(this.settings, work) === 0) return "refused";
    work.submissions.push({
      texts,
      at: now,
      safelyOnTime: this.isExam || now <= this.classDue,
      handedIn: false,
      sawMarks,
    });
    return "recorded";
  }

  handInDrafts(now: number) {
    this.students.forEach(({ sitting }, student) => {
      if (!sitting || sitting.handedIn || now <= sitting.end) return;
      sitting.handedIn = true;
      for (const work of this.problems.flatMap((problem) => problem.work.get(student) ?? [])) {
        const texts = Object.fromEntries(PARTS.map((part) => [part, work.draft[part][0] ?? ""])) as Texts;
        const says = PARTS.some(
          (part) => texts[part] !== "" && (texts[part] !== UNREADABLE || work.submissions.length === 0),
        );
        if (!says || repeats(this.settings, work, texts, false) || attemptsLeft(this.settings, work) === 0) continue;
        work.submissions.push({ texts, at: sitting.end, safelyOnTime: true, handedIn: true, sawMarks: work.sawMarks });
      }
    });
  }

  /** Makes a change by staff, with what follows from any. */
  edit(now: number, change: () => void) {
    const drawing = () =>
      JSON.stringify([
        this.settings.draw,
        this.livePool.length,
        this.problems.map((it) => [it.id, it.inPool && it.points > 0]),
      ]);
    const sees = (student: number) => this.seesProblems(student) && this.marksAreOut(student, now);
    const rulesBefore = drawing();
    const before = this.students.map((_, student) => ({
      saw: sees(student),
      begun: this.hasBegun(student),
      ids: this.problemsOf(student).map(({ id }) => id),
    }));
    change();
    this.students.forEach((state, student) => {
      const { saw, begun, ids } = before[student];
      const isOver = now > this.close(student);
      if (isOver && begun && drawing() !== rulesBefore && (state.frozen?.lifted ?? true))
        state.frozen = { ids, lifted: false };
      if (!isOver && state.frozen) state.frozen.lifted = true;
      for (const problem of this.problems) {
        const work = problem.work.get(student);
        if (work?.submissions.length && saw && !sees(student)) work.sawMarks = true;
      }
    });
  }

  /** Whoever has not opened a dropped problem of the pool draws another, unless their set is frozen. */
  takeBackDropped() {
    for (const problem of this.problems.filter((it) => it.inPool && !this.livePool.includes(it))) {
      this.students.forEach(({ drawn, frozen }, student) => {
        if (!problem.work.has(student) && (frozen?.lifted ?? true)) drawn.delete(problem.id);
      });
    }
  }

  setPoints(problem: Problem, points: number) {
    problem.points = points;
    if (points === 0) return;
    for (const work of problem.work.values()) {
      if (work.override !== null)
        work.override = Math.round((work.override * points * 100) / problem.lastPoints + 1e-6) / 100;
    }
    problem.lastPoints = points;
  }
}

/** Each assignment is in a category of its own. */
export function totalOf(assignments: ModelAssignment[], weights: number[], student: number, now: number) {
  const counting = assignments.flatMap((assignment, index) => {
    const { state, points } = assignment.cell(student, now);
    const counts = assignment.settings.published && assignment.worth > 0 && (state === "marked" || state === "missing");
    return counts ? [{ weight: weights[index], percent: (100 * points) / assignment.worth }] : [];
  });
  const weight = counting.reduce((sum, it) => sum + it.weight, 0);
  return weight === 0 ? null : counting.reduce((sum, it) => sum + it.weight * it.percent, 0) / weight;
}
