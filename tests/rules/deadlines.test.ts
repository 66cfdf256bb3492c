import { describe, expect, test } from "vitest";
import { deadlinesOf, endOfSitting, phaseAt, problemsAreVisible, takesWork } from "@/lib/rules/deadlines";
import { disclosureOf, scheduleOf, solutionsAreOut } from "@/lib/rules/release";

const at = (time: string) => new Date(`2099-06-01T${time}Z`);
const HOMEWORK = { opensAt: at("08:00"), dueAt: at("12:00"), closesAt: at("14:00"), timeLimitMinutes: null };
const EXAM = { ...HOMEWORK, closesAt: null, timeLimitMinutes: 60 };
const times = ({ dueAt, closesAt }) => [dueAt, closesAt].map((time) => time.toISOString().slice(11, 23));

test.each([
  ["07:59:59.999", "upcoming", false],
  ["08:00", "open", true],
  ["12:00:59.999", "open", true],
  ["12:01", "late", true],
  ["14:00:59.999", "late", true],
  ["14:01", "closed", false],
])("homework at %s is %s", (time, phase, takes) => {
  const schedule = deadlinesOf(HOMEWORK);
  expect(phaseAt(schedule, at(time))).toBe(phase);
  expect([takesWork(phase), problemsAreVisible(schedule, at(time))]).toEqual([takes, phase !== "upcoming"]);
});

test.each([
  [{ dueAt: at("13:00") }, ["13:00:59.999", "14:00:59.999"]],
  [{ dueAt: at("15:00") }, ["15:00:59.999", "15:00:59.999"]],
  [{ closesAt: at("16:00") }, ["12:00:59.999", "16:00:59.999"]],
  [{ dueAt: at("11:00"), closesAt: at("13:00") }, ["12:00:59.999", "14:00:59.999"]],
])("the extension %j only ever gives more time", (extension, expected) => {
  expect(times(deadlinesOf(HOMEWORK, extension))).toEqual(expected);
});

test("with no opening and no late work, it is open until it is due", () => {
  const schedule = deadlinesOf({ ...HOMEWORK, opensAt: null, closesAt: null, dueAt: at("12:00:30") });
  expect([phaseAt(schedule, new Date(0)), ...times(schedule)]).toEqual(["open", "12:00:30.000", "12:00:30.000"]);
});

describe("an exam", () => {
  const sitting = { startedAt: at("09:00"), endsAt: at("10:00"), markedAt: null };

  test("ends at its limit or with its window, and extra minutes lengthen both", () => {
    const end = (start: string, extension?) => endOfSitting(deadlinesOf(EXAM, extension), at(start));
    expect([end("09:00"), end("11:30")]).toEqual([at("10:00"), at("12:00:59.999")]);
    expect([end("09:00", { extraMinutes: 15 }), end("11:30", { extraMinutes: 15 })]).toEqual([
      at("10:15"),
      at("12:15:59.999"),
    ]);
  });

  test("shows its problems once it is started, and then goes by the student's own clock", () => {
    expect(problemsAreVisible(deadlinesOf(EXAM), at("09:00"))).toBe(false);
    expect(deadlinesOf(EXAM)).toMatchObject({ opensAt: at("08:00"), exam: { marked: false } });
    const started = deadlinesOf({ ...EXAM, opensAt: at("11:00") }, undefined, sitting);
    expect([problemsAreVisible(started, at("09:00")), ...times(started)]).toEqual([
      true,
      "10:00:00.000",
      "10:00:00.000",
    ]);
    expect([
      started.exam.marked,
      deadlinesOf(EXAM, undefined, { ...sitting, markedAt: at("10:01") }).exam.marked,
    ]).toEqual([false, true]);
  });

  test("has ended for a student, and is not closed, while others can sit it", () => {
    const schedule = { ...deadlinesOf(EXAM, undefined, sitting), withheldUntil: at("12:00") };
    expect(["10:00", "10:00:00.001", "12:00", "12:00:00.001"].map((time) => phaseAt(schedule, at(time)))).toEqual([
      "open",
      "ended",
      "ended",
      "closed",
    ]);
  });
});

test.each([
  [{}, ["score", "score", "hints"]],
  [{ solutionsRelease: "held" }, ["score", "score", "score"]],
  [{ marksRelease: "after-close" }, ["nothing", "nothing", "hints"]],
  [{ marksRelease: "held" }, ["nothing", "nothing", "nothing"]],
  [{ timeLimitMinutes: 60 }, ["nothing", "nothing", "hints"]],
  [{ timeLimitMinutes: 60, releaseEarly: true }, ["score", "score", "hints"]],
])("what is shown under %j, while open, ended and closed", (rules, expected) => {
  const assignment = {
    ...HOMEWORK,
    feedback: "score",
    marksRelease: "at-once",
    solutionsRelease: "after-close",
    releaseEarly: false,
    ...rules,
  };
  const schedule = { opensAt: null, dueAt: at("10:00"), closesAt: at("11:00"), withheldUntil: at("12:00") };
  const [open, late, ended, closed] = ["09:00", "10:30", "11:30", "12:30"].map(at);
  expect([open, ended, closed].map((now) => disclosureOf(assignment, schedule, now))).toEqual(expected);
  expect([late, ended].some((now) => solutionsAreOut(assignment, schedule, now))).toBe(false);
});

test("an exam's results stay withheld unless the class's last closing is known", () => {
  const exam = { ...EXAM, feedback: "score", marksRelease: "at-once", solutionsRelease: "after-close" };
  const shown = (assignment, lastClosing?) =>
    disclosureOf(assignment, scheduleOf(assignment, deadlinesOf(assignment), lastClosing), at("13:00"));
  expect([shown(exam), shown(exam, at("14:00")), shown(exam, at("12:30"))]).toEqual(["nothing", "nothing", "hints"]);
  expect(shown({ ...exam, releaseEarly: true }, at("14:00"))).toBe("hints");
});
