import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EMPTY_DRAFT, MOST_REPLACED, mergeDraft, rewordDraft, textsOf } from "@/lib/rules/drafts";
import { PageDraft } from "@/lib/rules/page-draft";
import { forAll } from "../figures/properties";

const stored = ([first = "", ...others]: string[]) => ({
  ...EMPTY_DRAFT,
  answers: { x: first, y: "kept" },
  alternatives: { y: ["kept too"], ...(others.length > 0 && { x: others }) },
});

test.each([
  ["replaces what was seen", ["1"], "2", ["1"], ["2"]],
  ["clears what was seen", ["1"], "", ["1"], [""]],
  ["waits behind what was not", ["1"], "2", [""], ["1", "2"]],
  ["agrees with what was not", ["1"], "1", [""], ["1"]],
  ["does not clear what was not", ["2"], " ", ["1"], ["2"]],
  ["fills what another device cleared", [""], "2", ["1"], ["2"]],
  ["goes on as the alternative", ["1", "2"], "25", ["2"], ["1", "25"]],
  ["goes on as the answer", ["1", "2"], "15", ["1"], ["15", "2"]],
  ["settles a choice", ["1", "2"], "2", ["1", "2"], ["2"]],
  ["leaves out the oldest of ten alternatives", [..."0123456789"], "a", [], [..."023456789a"]],
])("a change %s", (_, texts, text, replaces, expected) => {
  expect(mergeDraft(stored(texts), { answers: { x: text, y: "not changed" }, replaces: { x: replaces } })).toEqual(
    stored(expected),
  );
});

describe("whole drafts", () => {
  const merged = (...changes) => changes.reduce(mergeDraft, EMPTY_DRAFT);
  const whole = (x: string, y?: string) => ({ answers: y === undefined ? { x } : { x, y } });

  test("replace their own text, and clear a part only when that is all they do", () => {
    expect(merged(whole("1", "2"), whole("15", "2"), whole("150", ""))).toMatchObject({
      answers: { x: "150", y: "2" },
      alternatives: {},
    });
    expect(merged(whole("1", "2"), whole("1", "")).answers).toEqual({ x: "1", y: "" });
    expect(merged(whole("1", "2"), whole("1")).answers).toEqual({ x: "1", y: "" });
    expect(merged(whole("1", ""), whole("", "2"), whole("15", ""))).toEqual({
      answers: { x: "15", y: "2" },
      alternatives: {},
      lastWhole: { x: "15", y: "2" },
    });
  });

  test("lose nothing that a newer page has typed", () => {
    const phone = { answers: { x: "9" }, replaces: { x: ["1"] } };
    expect(merged(whole("1", ""), phone, whole("1", "2")).answers).toEqual({ x: "9", y: "2" });
    expect(textsOf(merged(whole("1", ""), phone, whole("3", "")), "x")).toEqual(["3", "9"]);
  });
});

test("a part may be called constructor", () => {
  expect(textsOf(mergeDraft(EMPTY_DRAFT, { answers: { constructor: "1" } }), "constructor")).toEqual(["1"]);
});

test("rewording reaches every text, and leaves no blank as the answer", () => {
  const reword = (answers) => ("x" in answers ? { z: answers.x === "gone" ? "" : answers.x && `${answers.x} mm` } : {});
  expect(rewordDraft({ ...stored(["gone", "1", "2"]), lastWhole: { x: "3" } }, reword)).toEqual({
    answers: { z: "1 mm" },
    alternatives: { z: ["2 mm"] },
    lastWhole: { z: "3 mm" },
  });
});

describe("a page", () => {
  /** A server, and pages whose requests and replies can be lost. */
  function devices() {
    let server = { ...EMPTY_DRAFT, revision: 0 };
    return {
      texts: (part = "x") => textsOf(server, part),
      open: () => new PageDraft(["x", "y"], server),
      sync(page: PageDraft, lost?: "request" | "reply", meanwhile = () => {}) {
        const changes = page.send();
        if (lost !== "request") server = { ...mergeDraft(server, changes), revision: server.revision + 1 };
        meanwhile();
        if (lost) return [];
        page.acknowledge(changes);
        return page.receive(server);
      },
    };
  }
  const type = (page: PageDraft, x: string) => page.type({ ...page.answers, x });

  test("shows what arrives, but never over what is being typed", () => {
    const { open, sync } = devices();
    const [phone, laptop] = [open(), open()];
    phone.type({ x: "1", y: "2" });
    sync(phone);
    expect(sync(laptop, undefined, () => type(laptop, "7"))).toEqual(["y"]);
    expect([laptop.answers, laptop.choices, phone.unsent]).toEqual([{ x: "7", y: "2" }, {}, undefined]);
    expect([sync(laptop), laptop.answers.x, laptop.choices]).toEqual([[], "7", { x: ["1", "7"] }]);
    type(laptop, "75");
    expect(laptop.choices).toEqual({ x: ["1", "75"] });
    type(laptop, "");
    expect(laptop.choices).toEqual({});
  });

  test("settles a choice for every device, also one that is made while a save is under way", () => {
    const { open, sync, texts } = devices();
    const [phone, laptop] = [open(), open()];
    type(phone, "1");
    sync(phone);
    type(laptop, "2");
    sync(laptop);
    type(laptop, "25");
    sync(laptop, undefined, () => laptop.choose("x", "25"));
    expect(laptop.choices).toEqual({});
    sync(laptop);
    expect([texts(), sync(phone), phone.answers.x]).toEqual([["25"], ["x"], "25"]);
  });

  test("ignores a draft older than the one that it has, and keeps a space that it has typed", () => {
    const page = new PageDraft(["x", "y"], { answers: { x: "2" }, alternatives: {}, revision: 2 });
    expect(page.receive({ answers: { x: "1" }, alternatives: {}, revision: 1 })).toEqual([]);
    page.show({ answers: { y: " ", gone: "1" }, replaces: { y: [], gone: [] } });
    expect([page.receive({ answers: { x: "" }, alternatives: {}, revision: 2 }), page.answers]).toEqual([
      ["x"],
      { x: "", y: " " },
    ]);
  });

  test("is never in conflict with itself, whatever is lost", () => {
    const step = fc.record({
      text: fc.constantFrom("", "1", "15", "150", "2"),
      lost: fc.constantFrom(undefined, "request", "reply"),
      meanwhile: fc.constantFrom(undefined, "", "1", "3"),
    });
    forAll(fc.array(step, { maxLength: 12 }), (steps) => {
      const { open, sync, texts } = devices();
      const page = open();
      let last = "";
      for (const { text, lost, meanwhile } of steps) {
        type(page, text);
        sync(page, lost, () => meanwhile === undefined || type(page, meanwhile));
        last = meanwhile ?? text;
      }
      sync(page);
      expect([texts(), page.answers.x, page.unsent]).toEqual([[last], last, undefined]);
    });
  });

  test("that is long offline stays within the limit, and still replaces what it was shown and what it sent last", () => {
    const { open, sync } = devices();
    const page = open();
    for (let count = 0; count < 100; count++) {
      type(page, String(count));
      sync(page, "request");
    }
    const replaced = page.unsent.replaces.x;
    expect([replaced.length, replaced[0], replaced.at(-1)]).toEqual([MOST_REPLACED, "", "99"]);
  });
});

describe("a part that is left out", () => {
  const server = (answers = {}, alternatives = {}, revision = 1) => ({ answers, alternatives, revision });

  test("is blank in a change, and is not cleared by a whole draft that never had it", () => {
    expect(mergeDraft(stored(["1"]), { answers: {}, replaces: { x: ["1"] } })).toEqual(stored([""]));
    expect(mergeDraft(stored(["1"]), { answers: { x: "" } })).toEqual(stored(["1"]));
  });

  test("is blank on a page, whether it was typed, left by an earlier page or received", () => {
    const steps = [
      (page) => page.type({}),
      (page) => page.show({ answers: {}, replaces: { x: ["1"] } }),
      (page) => page.receive(server({}, {}, 2)),
    ];
    for (const step of steps) {
      const page = new PageDraft(["x"], server({ x: "1" }));
      step(page);
      expect(page.answers).toEqual({ x: "" });
    }
  });
});

test("a choice replaces the stored texts, and any that the page has sent", () => {
  const server = { answers: { x: "1" }, alternatives: { x: ["2"] }, revision: 1 };
  const [untouched, typedIn] = [new PageDraft(["x"], server), new PageDraft(["x"], server)];
  typedIn.type({ x: "3" });
  typedIn.send();
  for (const page of [untouched, typedIn]) page.choose("x", "2");
  expect([untouched.unsent.replaces, typedIn.unsent.replaces]).toEqual([{ x: ["1", "2"] }, { x: ["1", "2", "3"] }]);
});

test("after many sends with no reply, a choice still replaces all ten stored texts", () => {
  const [first, ...others] = [..."0123456789"];
  const page = new PageDraft(["x"], { answers: { x: first }, alternatives: { x: others }, revision: 1 });
  page.choose("x", "9");
  for (let count = 0; count < 2 * MOST_REPLACED; count++) {
    page.type({ x: `typed ${count}` });
    page.send();
  }
  expect(page.unsent.replaces.x).toEqual(expect.arrayContaining([first, ...others]));
});
