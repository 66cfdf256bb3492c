// What supervision, scripts and marking by staff add to an assignment.
import { ModelAssignment } from "../model-assignment";
import { type Device, ModelSeat } from "./model-room";
import { asPrinted, noAttempt, ON_PAPER, scriptOf, standing, type Texts, type Work } from "./model-work";

export class MixedAssignment extends ModelAssignment {
  readonly seats = this.students.map(() => new ModelSeat(this.settings));

  lastClose() {
    return Math.max(this.classDue, ...this.students.map((_, student) => this.close(student)));
  }

  admits(student: number, device: Device, now: number) {
    return !this.isExam || now > this.lastClose() || this.seats[student].admits(device);
  }

  isSitting(student: number, now: number) {
    return now <= (this.students[student].sitting?.end ?? 0);
  }

  /** Only extra time opens an exam that a script has ended. */
  retime(now: number, granted = new Map<number, number>()) {
    const onPaper = this.students.filter(({ sitting }, student) => sitting?.onPaper && !granted.get(student));
    const sittings = onPaper.map(({ sitting }) => ({ ...sitting }));
    for (const student of granted.keys()) delete this.students[student].sitting?.onPaper;
    super.retime(now, granted);
    for (const [index, state] of onPaper.entries()) state.sitting = sittings[index];
  }

  /** The points so far, even if more may come. */
  points(student: number, problem) {
    const work = problem.work.get(student);
    if (work?.override != null) return work.override;
    if (!work?.submissions.length) return null;
    return problem.points * standing(this.settings, problem, work, this.due(student)).best;
  }

  toMark(student: number, problem) {
    const work = problem.work.get(student);
    if (!work || work.override !== null || problem.points === 0) return [];
    return standing(this.settings, problem, work, this.due(student)).toMark;
  }

  mark(student: number) {
    const awaiting = this.problems.some((problem) => this.toMark(student, problem).length > 0);
    return { ...super.mark(student), awaiting, ...(awaiting && { earned: null }) };
  }

  cell(student: number, now: number) {
    const { awaiting, excused } = this.mark(student);
    return awaiting && !excused ? { state: "awaiting", points: null } : super.cell(student, now);
  }

  private record(student: number, work: Work, texts: Texts, at: number, more = {}) {
    work.submissions.push({
      ...{ texts: { ...texts }, at, handedIn: false, help: { ...work.help }, marks: {} },
      safelyOnTime: this.isExam || at <= this.classDue,
      sawMarks: work.sawMarks || this.marksAreOut(student, at),
      ...more,
    });
  }

  /** What the student is told. */
  submit(student: number, problem, texts: Texts, now: number) {
    const work = problem.work.get(student);
    const outcome = now > this.close(student) ? "refused" : noAttempt(this.settings, problem, work, texts);
    if (outcome !== "refused") work.draft = { ...texts };
    if (!outcome) this.record(student, work, texts, now);
    return outcome ?? "recorded";
  }

  handInDrafts(now: number) {
    this.students.forEach(({ sitting }, student) => {
      if (!sitting || sitting.handedIn || now <= sitting.end) return;
      sitting.handedIn = true;
      for (const problem of this.problems) {
        const work = problem.work.get(student);
        if (!noAttempt(this.settings, problem, work, work.draft))
          this.record(student, work, work.draft, sitting.end, { handedIn: true });
      }
    });
  }

  endOnPaper(student: number, now: number) {
    const end = Math.min(now - 1, this.close(student));
    if (this.isExam) this.students[student].sitting ??= { start: 0, end, handedIn: true, onPaper: true };
  }

  /** An override that someone has changed since is theirs. */
  private forgetEntry(work: Work) {
    if (work.entered?.points === work.override) work.override = null;
    work.entered = undefined;
  }

  enterScript(student: number, problem, { answers, treatment = "submit" }, now: number) {
    const work = problem.work.get(student);
    const said = () => JSON.stringify([answers, treatment, work.submissions.length]);
    if (work.entered?.said === said()) return;
    this.forgetEntry(work);
    if (treatment === "override")
      work.override = problem.points * asPrinted({ ...problem, key: problem.printed }, work, answers);
    const texts = { ...answers, sketch: ON_PAPER, why: ON_PAPER };
    // A mark from the paper stays through a correction.
    const marks = { ...scriptOf(work)?.marks };
    if (treatment === "submit") this.record(student, work, texts, now, { entry: "script", handedIn: true, marks });
    work.entered = { said: said(), ...(treatment === "override" && { points: work.override }) };
  }

  /** A script that was entered is not theirs, so its answers become blank. */
  noteAbsence(student: number, now: number) {
    const state = this.students[student];
    if (state.sitting?.onPaper) state.sitting = undefined;
    for (const work of this.problems.map((problem) => problem.work.get(student))) {
      this.forgetEntry(work);
      if (!scriptOf(work)) continue;
      scriptOf(work).entry = "mistaken";
      for (const submission of work.submissions) if (submission.entry) submission.marks = {};
      this.record(student, work, {}, now, { entry: "blank", handedIn: true });
    }
  }
}
