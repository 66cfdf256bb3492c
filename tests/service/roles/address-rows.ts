import { PASSWORD } from "../../support/made-up";
import { mailbox } from "../../support/people";
import { ADMINISTRATOR, type Row, SIGNED_IN } from "./scene";

const email = "changed@example.edu";

export const ROWS: Row[] = [
  ["/account mailNewAddress", SIGNED_IN, () => mailbox().then(() => ({ email, current: PASSWORD }))],
  ["/admin saveAddress", ADMINISTRATOR, ({ instructor }) => ({ userId: instructor.id, email })],
];
