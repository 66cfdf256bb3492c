import { useEffect, useId, useRef } from "react";
import { useController } from "react-hook-form";
import type { Fault, Path } from "@/lib/templates/faults";
import { useEditing } from "../editing";

export function isUnder(path: Path, prefix: Path): boolean {
  return prefix.every((key, depth) => path[depth] === key);
}

export function useFaultsAt(path: Path): Fault[] {
  return useEditing().faults.filter((fault) => isUnder(fault.path, path));
}

export interface TypedText {
  id: string;
  value: string;
  onChange(text: string): void;
  onBlur(): void;
}

/**
 * The form holds only what is being typed, such as `0.3, ` on the way to a list. The YAML holds the template, and
 * once a field is left it shows the YAML again. Fields go by id, since an author's names could be anything.
 */
export function useTypedText(stored: string, write?: (text: string) => void): TypedText {
  const id = useId();
  const { field } = useController<Record<string, string>>({ name: id, defaultValue: stored, shouldUnregister: true });
  const { onChange: show } = field;
  const typing = useRef(false);
  useEffect(() => {
    if (!typing.current) show(stored);
  }, [stored, show]);
  return {
    id,
    value: typing.current ? field.value : stored,
    onChange(text: string): void {
      typing.current = true;
      show(text);
      write?.(text);
    },
    onBlur(): void {
      typing.current = false;
      show(stored);
      field.onBlur();
    },
  };
}

/** The text at `path`. Emptied, its key goes, unless it is `required`. */
export function useTextAt(path: Path, required: boolean = false, tidy: (text: string) => string = String): TypedText {
  const { draft, edit } = useEditing();
  return useTypedText(draft.text(path), (text) =>
    edit((changed) => {
      const kept = text.includes("\n") ? `${text.trim()}\n` : text.trim();
      if (text.trim() !== "") changed.set(path, tidy(kept));
      else if (required) changed.set(path, "");
      else changed.remove(path);
    }),
  );
}

/** What is wrong at `path`. A field that is still empty is not scolded. */
export function useErrorAt(path: Path, typed: TypedText): string | undefined {
  const [fault] = useFaultsAt(path);
  return typed.value === "" ? undefined : fault?.message.replace(`${path.at(-1)}: `, "");
}
