// What students do, in the product and in the model. A step that cannot be taken just now gives false.
import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { markEndedExams } from "@/lib/course/exams/mark-ended";
import { startExam } from "@/lib/course/exams/sittings";
import { readDraft, saveDraft } from "@/lib/course/submissions/draft";
import { openProblem } from "@/lib/course/submissions/open";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { PageDraft } from "@/lib/rules/page-draft";
import { MINUTE } from "./model-assignment";
import { newWork, PARTS, rightTexts, saveText, UNREADABLE } from "./model-problem";
import type { Term } from "./term";

export function pickStudent(term: Term) {
  const student = term.dice.pick([...term.students.keys()]);
  const assignment = term.dice.pick(term.assignments);
  term.log.push(`  student ${student}, ${assignment.title}`);
  return { ...assignment, student, actor: term.students[student].actor };
}

/** Reads k from the statement, as a student does. */
export async function open(term: Term, problem, student: number) {
  const opened = await openProblem(term.students[student].actor, term.courseId, problem.id, new Date(term.now));
  if (!problem.work.has(student))
    problem.work.set(student, newWork(Number(/k is (\d+)/.exec(opened.problem.statementHtml)[1])));
  return { ...opened, work: problem.work.get(student) };
}

/** One of two pages that stay open. `shows` and `seen` are the model's idea of it. */
async function pickDevice(term: Term) {
  const picked = pickStudent(term);
  const { model, student } = picked;
  const own = model.seesProblems(student) ? model.problemsOf(student) : [];
  const problem = term.dice.chance(0.5) ? own[0] : term.dice.pick(own);
  if (!problem) return undefined;
  const { variantId, draft, work } = await open(term, problem, student);
  const name = `${variantId} ${term.dice.pick(["phone", "laptop"])}`;
  if (!term.devices.has(name)) {
    const page = new PageDraft(PARTS, draft ?? { answers: {}, alternatives: {}, revision: 0 });
    term.devices.set(name, {
      page,
      shows: Object.fromEntries(PARTS.map((part) => [part, work.draft[part][0] ?? ""])),
      seen: {},
    });
  }
  term.log.push(`  problem ${model.problems.indexOf(problem)} on ${name}`);
  return { ...picked, ...term.devices.get(name), problem, work, variantId };
}

function type(term: Term, { page, shows, seen, problem, work }, share: number) {
  const { dice } = term;
  for (const part of PARTS.filter(() => dice.chance(share))) {
    const blunder = dice.pick(["", "", part === "a" ? UNREADABLE : ""]);
    const text = dice.chance(0.12) ? blunder : rightTexts(dice.chance(0.4) ? problem.key : dice.key(), work.k)[part];
    if (text !== shows[part]) seen[part] ??= [shows[part]];
    shows[part] = text;
  }
  page.type(shows);
  term.log.push(`  shows ${JSON.stringify(shows)}`);
}

function saveInModel({ shows, seen, work }) {
  for (const part of Object.keys(seen)) {
    saveText(work, part, shows[part], seen[part]);
    delete seen[part];
  }
}

function receive({ page, shows, seen, work }, draft) {
  page.receive(draft);
  for (const part of PARTS)
    if (!seen[part] && !work.draft[part].includes(shows[part])) shows[part] = work.draft[part][0] ?? "";
  expect(page.answers).toEqual(shows);
}

async function save(term: Term, device) {
  const { page, actor, variantId, model, student } = device;
  if (!page.unsent) return receive(device, (await readDraft(actor, variantId, {}, new Date(term.now))).draft);
  const isOver = term.now > model.close(student);
  const changes = isOver ? page.unsent : page.send();
  const saving = saveDraft(actor, variantId, changes.answers, new Date(term.now), { replaces: changes.replaces });
  if (isOver) return expect(saving).rejects.toMatchObject({ code: "conflict" });
  const { draft } = await saving;
  page.acknowledge(changes);
  saveInModel(device);
  receive(device, draft);
}

async function submit(term: Term, device) {
  const { page, actor, variantId, model, student, work, shows } = device;
  const expected = model.submit(student, work, { ...shows }, term.now);
  const changes = expected === "refused" ? page.unsent : page.send();
  const request = { variantId, key: randomUUID(), answers: page.answers, replaces: changes?.replaces ?? {} };
  const receipt = submitAnswers(actor, { ...request, receivedAt: new Date(term.now) });
  if (expected === "refused") return expect(receipt).rejects.toMatchObject({ code: "conflict" });
  expect((await receipt).outcome).toBe(expected);
  page.acknowledge(changes);
  saveInModel(device);
}

const onDevice = (act: (term: Term, device) => unknown) => async (term: Term) => {
  const device = await pickDevice(term);
  if (device) await act(term, device);
  return device !== undefined;
};

export const STUDENT_STEPS = {
  typeOffline: onDevice((term, device) => type(term, device, 0.5)),
  draft: onDevice((term, device) => {
    type(term, device, 0.4);
    return save(term, device);
  }),
  reconnect: onDevice(save),
  choose: onDevice(async (term, device) => {
    await save(term, device);
    if (device.page.unsent) return;
    for (const part of PARTS.filter((it) => device.work.draft[it].length > 1)) {
      expect(device.page.choices[part]).toEqual(device.work.draft[part]);
      device.seen[part] = device.work.draft[part];
      device.shows[part] = term.dice.pick(device.work.draft[part]);
      device.page.choose(part, device.shows[part]);
    }
    await save(term, device);
  }),
  submit: onDevice(async (term, device) => {
    do {
      type(term, device, 0.7);
      await submit(term, device);
    } while (term.dice.chance(0.4));
  }),

  async start(term: Term) {
    const { model, ids, student, actor } = pickStudent(term);
    if (!model.isExam || !model.settings.published || model.students[student].sitting) return false;
    const starting = startExam(actor, ids, new Date(term.now));
    if (term.now > model.close(student)) return expect(starting).rejects.toThrow("closed on");
    const { firstProblemId } = await starting;
    model.students[student].sitting = { start: term.now, end: model.endByRules(student, term.now), handedIn: false };
    const first = model.problems.find(({ id }) => id === firstProblemId);
    await open(term, first, student);
  },

  /** Often to just either side of someone's deadline. */
  async wait(term: Term) {
    const { model, student } = pickStudent(term);
    const edge = term.dice.pick([model.due(student), model.close(student)]) + term.dice.pick([-30_000, 0, 1]);
    const isNear = edge > term.now && edge < term.now + 45 * MINUTE;
    term.now = isNear && term.dice.chance(0.7) ? edge : term.now + term.dice.pick([1, 6, 20]) * MINUTE;
    await markEndedExams(new Date(term.now));
    for (const assignment of term.assignments) assignment.model.handInDrafts(term.now);
  },
};
