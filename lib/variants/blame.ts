// When no fair variant can be drawn, the step at fault often lies well before the place where the draws fail.
import type { Fault } from "@/lib/templates/faults";
import type { Named, Template, Values } from "@/lib/templates/model";
import { carefulStudents, workCarefully } from "./careful-student";

/** Ten times what rounding to four figures can do. */
const MAGNIFIED = 0.005;

/** The doubt about a formula that leads to the place of a fault. */
export function doubtBehind(template: Template, { path }: Fault, doubts: readonly Fault[]): Fault | undefined {
  const condition = [...template.possible, ...template.require].find((it) => it.path.join() === path.join());
  const slots = condition?.needs ?? [template.byName.get(String(path[1]))?.slot ?? 0];
  const behind = slots.flatMap((slot) => [slot, ...(template.bySlot[slot]?.ancestors ?? [])]);
  return doubts.find(
    ({ path: [section, name] }) => section === "steps" && behind.includes(template.byName.get(String(name))?.slot ?? 0),
  );
}

/** The first step at which a careful student's rounding grows into a real error. */
export function magnifyingStep(template: Template, values: Values): Named | undefined {
  const workings = carefulStudents(template).flatMap((student) =>
    student.secondMethod ? [] : [workCarefully(template, values, student)],
  );
  return template.steps.find(({ slot }) =>
    workings.some((typed) => {
      const [own, right] = [typed?.[slot], values[slot]];
      return typeof own === "number" && typeof right === "number"
        ? Math.abs(own / right - 1) > MAGNIFIED
        : typed && own !== right;
    }),
  );
}
