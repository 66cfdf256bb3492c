import { page } from "@/app/_server/page";
import { PageHeading } from "@/app/_ui/layout";
import type { PartInput } from "@/lib/course/marking/inputs";
import { readPart } from "@/lib/course/marking/overview";
import { partHref } from "../../../addresses";
import { MarkingDesk } from "./marking-desk";

export default page<PartInput>(async (actor, place, search) => {
  const hideNames = search.names === "hidden";
  const { assignment, problem, label } = await readPart(actor, place);
  const back = `${partHref(place)}${hideNames ? "?names=hidden" : ""}`;
  const first = { variantId: search.work, attempt: Number(search.attempt) || undefined };
  return (
    <>
      <PageHeading
        title={label}
        note={`${assignment} · ${problem}`}
        back={{ href: back, label: "Rubric and marked work" }}
      />
      <MarkingDesk key={search.work} {...{ place, first, hideNames }} />
    </>
  );
});
