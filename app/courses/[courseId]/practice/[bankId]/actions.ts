"use server";

import { action } from "@/app/_server/action";
import { practiceAnswersInput } from "@/lib/course/practice/inputs";
import { markPractice, renewPractice } from "@/lib/course/practice/practice";
import { bankProblemInput } from "@/lib/course/versions/inputs";

export const checkAnswers = action(practiceAnswersInput, (student, input) => markPractice(student, input, new Date()));
export const drawAgain = action(bankProblemInput, (student, input) => renewPractice(student, input, new Date()));
