import { type ReactNode, useEffect, useState } from "react";
import { createPortal } from "react-dom";

const SHOWN_MS = 6000;

/** A passing message at the foot of the screen, for a control that has no room for one beside it. */
export function useToast(): [toast: ReactNode, say: (text: string) => void] {
  const [message, setMessage] = useState<{ text: string }>();
  useEffect(() => {
    if (!message) return;
    const timer = setTimeout(() => setMessage(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [message]);
  const toast =
    message &&
    createPortal(
      <p
        role="alert"
        className="notice pointer-events-none fixed inset-x-3 bottom-3 z-50 mx-auto max-w-md text-warn shadow-lg"
      >
        {message.text}
      </p>,
      document.body,
    );
  return [toast, (text) => setMessage({ text })];
}
