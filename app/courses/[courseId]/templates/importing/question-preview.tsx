import { type ReactNode, useEffect, useMemo, useState } from "react";
import { type Previewed, previewOf } from "@/lib/editor/preview";
import type { ImportedTemplate } from "@/lib/imports/import";
import { compileTemplate } from "@/lib/templates/compile";
import type { NumberStyle } from "@/lib/units/digits";
import { Shown } from "../[templateId]/panels/preview";

export function QuestionPreview({
  imported,
  numberStyle,
}: {
  imported: ImportedTemplate;
  numberStyle: NumberStyle;
}): ReactNode {
  const template = useMemo(() => compileTemplate(imported.source), [imported]);
  const [number, setNumber] = useState(1);
  const [shown, setShown] = useState<Previewed>();

  useEffect(() => {
    // The course does not hold the pictures yet.
    const addresses = new Map(
      imported.images.map(({ file, bytes }) => [file, URL.createObjectURL(new Blob([new Uint8Array(bytes)]))]),
    );
    const withAddresses = <View,>(view: View): View =>
      JSON.parse(
        JSON.stringify(view).replace(/\/api\/images\/([\w.-]+)/g, (whole, file) => addresses.get(file) ?? whole),
      );
    const drawn = previewOf(template, number, new Map(), numberStyle).shown;
    setShown(drawn && { ...drawn, problem: withAddresses(drawn.problem), solution: withAddresses(drawn.solution) });
    return () => {
      for (const address of addresses.values()) URL.revokeObjectURL(address);
    };
  }, [imported, template, number, numberStyle]);

  return (
    <div className="mt-2 max-w-3xl space-y-2">
      {shown && <Shown template={template} shown={shown} />}
      {template.givens.some(({ varies }) => varies) && (
        <button type="button" className="button small" onClick={() => setNumber(number + 1)}>
          Show other numbers
        </button>
      )}
    </div>
  );
}
