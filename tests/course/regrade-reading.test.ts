import { randomUUID } from "node:crypto";
import { describe, expect, it } from "vitest";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { BEFORE_DUE, enrol } from "../support/made-up";
import { makeRegradable, RIGHT, WRONG } from "../support/regrading";

async function withStudents(source: string, ...answers: Record<string, string>[]) {
  const c = await makeRegradable(source);
  const students = [];
  for (const [index, typed] of answers.entries()) {
    const student = await enrol(c.made.course, `Student ${index}`);
    const open = () => openProblem(student, c.made.course.id, c.problemId, BEFORE_DUE);
    const { variantId, versionId } = await open();
    const submit = (sent: Record<string, string>, more = {}) =>
      submitAnswers(student, { variantId, key: randomUUID(), answers: sent, receivedAt: BEFORE_DUE, ...more });
    await submit(typed);
    students.push({ open, submit, versionId });
  }
  const marks = async () => Promise.all(students.map(async ({ open }) => (await open()).progress.earned));
  return { ...c, students, marks };
}

describe("what a student reads", () => {
  const band = (wrap: string, mu: string) => `format: 1
title: Band
given:
  wrap: { label: Wrap, pick: [144] ${wrap} }
  mu: { label: Friction, value: ${mu} }
steps: { x: { label: Exponent, is: mu * wrap } }
statement: The band wraps {{wrap}}, with friction {{mu}}.
ask: { x: {} }`;
  // 0.35 × 144° = 0.35 × 2.5133 rad.
  const WORKED = { x: "0.8796" };

  it("a forgotten unit is asked about, and the student's 144 becomes 144°", async () => {
    const c = await withStudents(band("", "0.35"), WORKED);
    const version = await c.publish(band(", unit: deg", "0.35"));
    expect(await c.dry({ version })).toMatchObject({
      canApply: false,
      needs: [{ name: "wrap", reasons: [{ kind: "unit" }] }],
    });
    await expect(c.apply({ version })).rejects.toThrow("do not fit");
    const readAs = async (how) => (await c.dry({ version, fills: { wrap: { how, text: "" } } })).students[0].givens;
    expect(await readAs("keep")).toMatchObject([
      { about: "Wrap", before: "144", after: expect.stringMatching(/^8250.59/) },
    ]);
    expect(await readAs("number")).toMatchObject([{ before: "144", after: "144°" }]);
    await c.apply({ version, fills: { wrap: { how: "number", text: "" } } });
    expect(await c.marks()).toEqual([10]);
    expect((await c.students[0].open()).problem.statementHtml).toContain("wraps 144°");
    await c.apply("undo");
    expect(await c.marks()).toEqual([0]);
  });

  it("a corrected fixed value is shown and taken, unless the instructor keeps the old one", async () => {
    const c = await withStudents(band(", unit: deg", "3.5"), WORKED, { x: "8.796" });
    const version = await c.publish(band(", unit: deg", "0.35"));
    expect(await c.dry({ version })).toMatchObject({
      canApply: true,
      needs: [{ name: "mu", optional: true }],
      reading: [{ about: "Friction", before: "3.5", after: "0.35", students: 2 }, { about: "The statement" }],
      students: [{ direction: "up" }, { direction: "down" }],
    });
    const kept = await c.dry({ version, optionalFills: { mu: { how: "keep", text: "" } } });
    expect(kept).toMatchObject({ reading: [], students: [{ direction: "same" }, { direction: "same" }] });
    await c.apply({ version });
    expect(await c.marks()).toEqual([10, 0]);
  });

  it("another label is shown to the instructor and the student, and costs an open page no attempt", async () => {
    const c = await withStudents(RIGHT, { C: "1" });
    const version = await c.publish(RIGHT.replace("Circumference, is: pi * d", "Radius, is: d / 2"));
    expect((await c.dry({ version })).reading).toMatchObject([{ before: "Circumference", after: "Radius" }]);
    await c.apply({ version });
    const [{ open, submit, versionId }] = c.students;
    expect((await open()).notices.regrades).toMatchObject([{ restated: true }]);
    expect((await submit({ C: "2" }, { versionId })).outcome).toBe("changed");
  });
});

describe("options", () => {
  const quiz = (options: string) => `format: 1
title: Fade
statement: What does a hot lining do?
ask:
  q: { shuffle: false, options: [${options}] }`;
  const BEFORE = quiz("{ text: It grips., right: true }, It rusts., It squeals.");
  const AFTER = quiz("It grips., { text: It fades., right: true }, It squeals.");

  it.each([
    [null, [0, 0]],
    ["It fades.", [0, 10]],
  ])("one that is replaced is asked about, and follows the answer %j", async (to, expected) => {
    const c = await withStudents(BEFORE, { q: "A" }, { q: "B" });
    const version = await c.publish(AFTER);
    expect(await c.dry({ version })).toMatchObject({
      canApply: false,
      optionQuestions: [{ gone: "It rusts.", added: ["It fades."], answered: false }],
    });
    await expect(c.apply({ version })).rejects.toThrow("what became of");
    await c.apply({ version, optionPairs: { q: [{ from: "It rusts.", to }] } });
    expect(await c.marks()).toEqual(expected);
    await c.apply("undo");
    expect(await c.marks()).toEqual([10, 0]);
  });

  it("a student may choose again among new options", async () => {
    const c = await withStudents(BEFORE, { q: "A" });
    await c.apply({ version: await c.publish(AFTER), optionPairs: { q: [{ from: "It rusts.", to: null }] } });
    expect((await c.students[0].submit({ q: "It fades." })).progress.earned).toBe(10);
  });

  it("pairs that make no sense are refused", async () => {
    const c = await withStudents(BEFORE, { q: "A" });
    const version = await c.publish(AFTER);
    const pairing = (...pairs) => c.dry({ version, optionPairs: { q: pairs.map(([from, to]) => ({ from, to })) } });
    await expect(pairing(["It rusts.", "It melts."])).rejects.toThrow('no option "It melts."');
    await expect(pairing(["It rusts.", "It fades."], ["It grips.", "It fades."])).rejects.toThrow("only one option");
  });
});

describe("attempts after a wrong mark", () => {
  async function misled(settings: object) {
    const c = await makeRegradable(WRONG, { counted: "last", penaltyPercent: 10, ...settings });
    const ann = await c.join();
    for (const T of [ann.right.T, "1", "2"]) await ann.submit({ ...ann.right, T });
    return { ...c, ann };
  }

  it.each([
    ["a corrected key", async (c) => ({ version: await c.publish(RIGHT) })],
    ["giving the part to everyone", async () => ({ parts: { T: "granted" } })],
    ["dropping the part", async () => ({ parts: { T: "dropped" } })],
  ])("cost nothing after %s, and are given back", async (_, requestFor) => {
    const c = await misled({});
    const request = await requestFor(c);
    expect((await c.dry(request)).students).toMatchObject([{ before: 2, after: 10, attemptAfter: 1, attemptsBack: 2 }]);
    await c.apply(request);
    expect((await c.ann.open()).progress).toMatchObject({ earned: 10, attemptsLeft: 2 });
    await c.apply("undo");
    expect((await c.ann.open()).progress).toMatchObject({ earned: 2, attemptsLeft: 0 });
  });

  it("still count if the student never saw the mark", async () => {
    const c = await misled({ marksRelease: "held" });
    expect((await c.dry({ version: await c.publish(RIGHT) })).students).toMatchObject([{ after: 2, attemptsBack: 0 }]);
  });
});
