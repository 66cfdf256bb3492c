// Whom a step is about, and what they write.
import type { Device } from "./model-room";
import type { Term } from "./term";

export const DEVICES: Device[] = [
  { name: "desk", inRoom: true },
  { name: "desk", inRoom: false },
  { name: "phone", inRoom: true },
  { name: "phone", inRoom: false },
];

export function on(term: Term, student: number, { name, inRoom }: Device) {
  const origin = { device: name, address: inRoom ? "192.0.2.7" : "198.51.100.9", userAgent: "" };
  return { ...term.students[student].actor, origin };
}

/** Mostly the first student, the first problem and the desk in the room, so that their histories grow long. */
export function pickWork(term: Term, assignment = term.dice.pick(term.assignments)) {
  const { dice } = term;
  const student = dice.pick([0, 0, 0, 1, 1, 2]);
  const place = dice.pick([0, 0, 0, 1]);
  const device = dice.chance(0.6) ? DEVICES[0] : dice.pick(DEVICES);
  const problem = assignment.model.problems[place];
  term.log.push(`  student ${student}, ${assignment.title}, problem ${place}, ${JSON.stringify(device)}`);
  return { ...assignment, student, device, actor: on(term, student, device), problem, work: problem.work.get(student) };
}

/** Right, right for another version, or left blank. */
export function pickNumbers({ dice }: Term, problem, { k }) {
  const { times, plus } = dice.chance(0.4) ? problem.key : dice.key();
  return dice.chance(0.1)
    ? { a: "", b: "" }
    : { a: `${times * k}`, b: dice.chance(0.2) ? "" : `${(times + plus) * k}` };
}
