import { adjustMarks } from "@/lib/marking/adjustments";
import { problem, yaml } from "../templates/fixtures";

export const DUE = new Date("2099-06-01T12:00:59.999Z");
export const LATE = new Date("2099-06-01T12:01:00Z");

/** Five parts of a point each. `x` and `y` share a given with `big`, and `z` shares only π. */
export const { template, marks } = problem(
  yaml(`
given: { k: { from: 1, to: 9, step: 1 }, m: { from: 1, to: 9, step: 1 } }
steps: { x: 2 * k, y: x + k + m, z: pi * m, big: k > pi }
ask:
  x:
  y:
  z:
  big:
  q: { shuffle: false, options: [{ text: One., right: true }, Two., Three.] }`),
  { k: "5", m: "1" },
);
export const RIGHT = { x: 10, y: 16, z: Math.PI, big: "yes", q: "A" };

/** In order. Each is its answers, with any other fields under `is`. They are on time and saw earlier marks. */
export function submitted(attempts: { is?: object }[], adjustments = {}) {
  return attempts.map(({ is, ...answers }, index) => ({
    attempt: index + 1,
    marks: adjustMarks(template, marks(answers), adjustments, index + 1),
    automatic: false,
    sawEarlierMarks: true,
    receivedAt: DUE,
    wasOnTime: true,
    byExtension: false,
    ...is,
  }));
}
