import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { listTemplates, openTemplate } from "@/lib/course/authoring/browse";
import { archiveTemplate, saveTemplateDraft } from "@/lib/course/authoring/drafts";
import { addImported } from "@/lib/course/authoring/files/imported";
import { importText, question, quiz } from "../imports/exports";
import { BEFORE_DUE, makeCourse } from "../support/made-up";

test("importing again adds only what is new, even from two tabs, and leaves an edited or archived template alone", async () => {
  const { course, instructor } = await makeCourse();
  const send = (...texts) => {
    const { templates } = importText(quiz(...texts.map((text) => question("essay", "Fade", text))));
    const zip = zipSync(Object.fromEntries(templates.map(({ file, source }) => [file, Buffer.from(source)])));
    return addImported(instructor, course.id, { name: "import.zip", chunks: [zip] }, BEFORE_DUE);
  };
  expect(await send("Why?")).toEqual({ added: 1 });
  const [{ id: templateId }] = await listTemplates(instructor, course.id);
  const key = { courseId: course.id, templateId };
  await saveTemplateDraft(instructor, { ...key, revision: 1, source: "title: Mine" }, BEFORE_DUE);
  await archiveTemplate(instructor, { ...key, archived: true });

  const both = await Promise.all([send("Why?", "When?"), send("Why?", "When?")]);
  expect(both.map(({ added }) => added).sort()).toEqual([0, 1]);
  expect(await listTemplates(instructor, course.id)).toHaveLength(2);
  expect(await openTemplate(instructor, key)).toMatchObject({ draft: "title: Mine", archived: true });
});
