import { type ReactNode, use } from "react";
import { useController } from "react-hook-form";
import { HandInContext } from "../uploads/hand-in";
import { LazyWrittenField } from "../uploads/lazy";
import { type InputProps, MarkOf } from "./shared";

export function WrittenInput({ view, index, control, marked }: InputProps<"written">): ReactNode {
  const handIn = use(HandInContext);
  const { value, onChange } = useController({ control, name: `typed.${index}` }).field;
  return (
    <LazyWrittenField {...{ view, handIn, value, onChange }}>
      {handIn && <MarkOf marked={marked} value={value} />}
    </LazyWrittenField>
  );
}
