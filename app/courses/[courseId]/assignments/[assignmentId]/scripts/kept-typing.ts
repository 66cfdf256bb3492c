// What is typed stays on the device until the server has it.

/** By `problemId/part`, only the answers that differ from the saved ones. */
export type Typing = Readonly<Record<string, string>>;

export function typingKey(assignmentId: string, userId: string, code: string | null): string {
  return `brakepoint-script/${assignmentId}/${userId}/${code}`;
}

export function readTyping(key: string): Typing {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "") ?? {};
  } catch {
    return {};
  }
}

export function keepTyping(key: string, typing: Typing): void {
  try {
    if (Object.keys(typing).length > 0) localStorage.setItem(key, JSON.stringify(typing));
    else localStorage.removeItem(key);
  } catch {
    // Storage can be full or forbidden. The open form still holds the text.
  }
}

/** The students for whom this device holds typing that was not saved. */
export function studentsWithTyping(assignmentId: string): Set<string | undefined> {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(`brakepoint-script/${assignmentId}/`));
    return new Set(keys.map((key) => key.split("/")[2]));
  } catch {
    return new Set();
  }
}
