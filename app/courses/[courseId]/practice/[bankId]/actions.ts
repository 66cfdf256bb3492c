"use server";

import { action, query } from "@/app/_server/action";
import { practiceAnswersInput, practiceHelpInput } from "@/lib/course/practice/inputs";
import { helpInPractice, markPractice, renewPractice } from "@/lib/course/practice/practice";
import { bankProblemInput } from "@/lib/course/versions/inputs";

export const checkAnswers = action(practiceAnswersInput, (student, input) => markPractice(student, input, new Date()));
export const drawAgain = action(bankProblemInput, (student, input) => renewPractice(student, input, new Date()));
export const askForHelp = query(practiceHelpInput, (student, input) => helpInPractice(student, input, new Date()));
