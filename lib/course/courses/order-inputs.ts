import * as z from "zod";
import { idInput } from "../access/inputs";
import type { StudentOrder } from "../access/student-order";

export const STUDENT_ORDERS: Readonly<Record<StudentOrder, string>> = {
  name: "Name, as it is written",
  "family-name": "Family name",
  "student-id": "Roll number (student ID)",
};

export const studentOrderInput = z.object({
  courseId: idInput,
  studentOrder: z.enum(Object.keys(STUDENT_ORDERS) as StudentOrder[], "Choose an order from the list."),
});
