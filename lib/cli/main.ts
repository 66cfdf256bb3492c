import { Command, Option } from "commander";
import { NUMBER_STYLES } from "@/lib/units/digits";
import { failureText } from "./failure";
import { addServiceCommands } from "./service-commands";

// Each command imports its code when it runs, so that none pays for loading another's.
const program = new Command("brakepoint").description("Auto-graded Machine Design assignments");

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function variantCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("[template]", "an id in the bank, or a path")
    .option("--seed <seed>", "which variant to draw", "1")
    .option("--set <name=value>", "fix a given, in any fitting unit (repeatable)", collect)
    .addOption(new Option("--number-style <style>", "the decimal mark").choices(NUMBER_STYLES).default("point"))
    .option("--json", "print JSON")
    .option("--batch", "read one JSON request a line from standard input");
}

variantCommand("solve", "print a variant and its worked solution").action(async (template, options) => {
  const { solveCommand } = await import("./solve");
  await solveCommand(template, options);
});

variantCommand("grade", "mark answers")
  .option("--answer <name=text>", "an answer as typed (repeatable)", collect)
  .option("--follow-through <share>", "what a follow-through earns, from 0 to 1", "1")
  .action(async (template, options) => {
    const { gradeCommand } = await import("./grade");
    await gradeCommand(template, options);
  });

program
  .command("check")
  .description("check templates over many variants")
  .argument("[templates...]", "ids, files or folders; the whole bank by default")
  .option("--variants <count>", "how many variants to draw of each", "1000")
  .option("--json", "print JSON")
  .action(async (templates, options) => {
    const { checkCommand } = await import("./check");
    checkCommand(templates, options);
  });

program
  .command("import")
  .description("convert the questions of a Moodle or Canvas export to templates")
  .argument("<file>", "Moodle XML, or Canvas QTI as XML, zip or course export")
  .requiredOption("--out <folder>", "where to write the templates")
  .option("--json", "print JSON")
  .action(async (file, options) => {
    const { importCommand } = await import("./import");
    importCommand(file, options);
  });

program
  .command("roster")
  .description("show how a roster file is read")
  .argument("<file>", "CSV, TSV or xlsx")
  .option("--dry-run", "change nothing (required)")
  .option("--columns <fields>", "what each column holds, such as -,studentId,name,email")
  .option("--header-row <number>", "the header's row, or 0 for none")
  .option("--encoding <name>", "the code page of a file that is not Unicode, such as windows-1250")
  .option("--sheet <name>", "which sheet of a workbook")
  .option("--json", "print JSON")
  .action(async (file, options) => {
    const { rosterCommand } = await import("./roster");
    await rosterCommand(file, options);
  });

addServiceCommands(program);

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  const message = failureText(error);
  if (process.argv.includes("--json")) console.log(JSON.stringify({ error: message }));
  console.error(message);
  process.exitCode = 1;
}
