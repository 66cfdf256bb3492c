import { addTo, type Group, type VariantWork } from "./work";

export type HelpInsight = Group & { label: string };

/** Who had help with each part of a problem, whether or not they have submitted. The commonest part comes first. */
export function helpInsights(problemId: string, works: readonly VariantWork[]): HelpInsight[] {
  const labels = new Map<string, string>();
  const helped = new Map<string, string[]>();
  for (const work of works.filter((it) => it.problemId === problemId)) {
    for (const { name, label } of work.template.parts.filter((part) => work.helped?.includes(part.name))) {
      labels.set(name, label);
      addTo(helped, name, work.userId);
    }
  }
  return [...helped]
    .map(([name, userIds]) => ({ key: `${problemId}.${name}.help`, label: labels.get(name) as string, userIds }))
    .sort((a, b) => b.userIds.length - a.userIds.length);
}
