// What students do, in the product and in the model.
import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { startExam } from "@/lib/course/exams/sittings";
import { saveDraft } from "@/lib/course/submissions/draft";
import { giveHelp } from "@/lib/course/submissions/help";
import { submitAnswers } from "@/lib/course/submissions/submit";
import { receiveUpload } from "@/lib/course/submissions/uploads";
import { newPageId } from "@/lib/parts/pages";
import { GREY_JPEG } from "../../../support/pictures";
import { attemptsLeft } from "../model-problem";
import { STUDENT_STEPS as FIRST_STEPS } from "../student-steps";
import { NUMBERS, unpaidParts } from "./model-work";
import { pickNumbers, pickWork } from "./pick";
import type { Term } from "./term";

const REFUSAL = { code: expect.stringMatching(/^(conflict|forbidden|invalid|not-admitted|not-found|too-many.*)$/) };
const words = (text = "") => text.split(" ").filter(Boolean);

function mayWork({ now }: Term, { model, student, device }) {
  return model.seesProblems(student) && model.admits(student, device, now) && now <= model.close(student);
}

/** Work that must be refused is tried less often. */
const atWork = (act) => async (term: Term) => {
  const picked = pickWork(term);
  const allowed = mayWork(term, picked);
  return allowed || term.dice.chance(0.15) ? act(term, picked, allowed) : false;
};

async function upload(term: Term, { actor, problem, work }, allowed: boolean) {
  if (!problem.parts.includes("sketch")) return false;
  const file = { variantId: work.variantId, id: newPageId(false), part: "sketch", chunks: [GREY_JPEG] };
  const sending = receiveUpload(actor, file, () => new Date(term.now));
  // A file has two minutes more.
  if (!allowed) return expect(sending).rejects.toMatchObject(REFUSAL);
  await sending;
  work.draft.sketch = [...words(work.draft.sketch), file.id].join(" ");
}

/** Changes some of what the page shows, which is the draft. */
function type(term: Term, { problem, work }) {
  const { dice } = term;
  const replaces = Object.fromEntries(problem.parts.map((part) => [part, [work.draft[part] ?? ""]]));
  const answers = { ...work.draft, ...(dice.chance(0.7) && pickNumbers(term, problem, work)) };
  if (problem.parts.includes("why")) {
    const files = words(answers.sketch);
    answers.sketch = dice.pick([files, files, files, files.toReversed(), files.slice(1)]).join(" ");
    if (dice.chance(0.5)) answers.why = dice.pick(["", "Friction.", "Leverage."]);
  }
  term.log.push(`  ${JSON.stringify(answers)}`);
  return { answers, replaces };
}

export const STUDENT_STEPS = {
  wait: FIRST_STEPS.wait,
  upload: atWork(upload),

  draft: atWork(async (term: Term, picked, allowed: boolean) => {
    const { actor, work } = picked;
    const { answers, replaces } = type(term, picked);
    const saving = saveDraft(actor, work.variantId, answers, new Date(term.now), { replaces });
    if (!allowed) return expect(saving).rejects.toMatchObject(REFUSAL);
    await saving;
    work.draft = answers;
  }),

  submit: atWork(async (term: Term, picked, allowed: boolean) => {
    const { actor, model, student, problem, work } = picked;
    const page = type(term, picked);
    const texts = { ...page.answers };
    // A file from another device, which the page has not seen.
    if (allowed && term.dice.chance(0.3) && (await upload(term, picked, true)) !== false)
      texts.sketch = [...words(texts.sketch), words(work.draft.sketch).at(-1)].join(" ");
    const expected = allowed ? model.submit(student, problem, texts, term.now) : "refused";
    term.log.push(`  ${expected} ${texts.sketch}`);
    const request = { ...page, variantId: work.variantId, key: randomUUID(), receivedAt: new Date(term.now) };
    const receipt = submitAnswers(actor, request);
    if (expected === "refused") return expect(receipt).rejects.toMatchObject(REFUSAL);
    expect((await receipt).outcome).toBe(expected);
  }),

  /** Starts the exam, or brings another device to it. Some go on guessing. */
  async knock(term: Term) {
    const { dice, now } = term;
    const { model, ids, student, device, actor, roomCode, oldCode = "WRONG1" } = pickWork(term, term.assignments[1]);
    const state = model.students[student];
    if (state.sitting && (now > state.sitting.end || model.admits(student, device, now))) return false;
    for (const isRight of dice.pick([[true], [true], [true], [false], [false, false, false, false, false, true]])) {
      term.log.push(`  ${isRight ? "right" : "wrong"} code`);
      const starting = startExam(actor, { ...ids, code: isRight ? roomCode : oldCode }, new Date(now));
      if (now > model.close(student) || !model.seats[student].knock(device, isRight, now)) {
        await expect(starting).rejects.toMatchObject(REFUSAL);
        continue;
      }
      await starting;
      state.sitting ??= { start: now, end: model.endByRules(student, now), handedIn: false };
    }
  },

  async help(term: Term) {
    const { dice, now, assignments } = term;
    const { model, student, actor, problem, work } = pickWork(term, assignments[Number(dice.chance(0.1))]);
    const { help, helpPercent } = model.settings;
    const part = dice.pick(NUMBERS);
    const ask = (accepts?: string) => giveHelp(actor, work.variantId, { part, move: "open", accepts }, new Date(now));
    const isOn = !model.isExam && help !== "off" && model.marksAreOut(student, now);
    const canSubmit = now <= model.close(student) && attemptsLeft(model.settings, work) !== 0;
    if (!isOn || !canSubmit || assignments[1].model.isSitting(student, now))
      return dice.chance(0.4) && expect(ask()).rejects.toMatchObject(REFUSAL);
    const share = help === "cost" ? helpPercent / 100 : 0;
    const unpaid = unpaidParts(problem, work, part);
    const accepts = dice.chance(0.8);
    term.log.push(`  ${JSON.stringify({ part, share, unpaid, accepts })}`);
    const { price } = await ask();
    const charged = share > 0 ? unpaid.filter((each) => !problem.options[each]) : [];
    expect(price?.parts.map(({ label }) => label) ?? []).toEqual(charged);
    if (price && !accepts) return;
    if (price) expect((await ask(price.key)).guide).toBeDefined();
    for (const each of unpaid) work.help[each] = share;
  },
};
