import type { Command } from "commander";

/** The commands that need the database. */
export function addServiceCommands(program: Command): void {
  program
    .command("start")
    .description("run the service")
    .action(async () => {
      const { start } = await import("@/lib/server/launcher/start");
      await start();
    });

  program.command("dev", { hidden: true }).action(async () => {
    const { start } = await import("@/lib/server/launcher/start");
    await start("development");
  });

  program
    .command("backup")
    .description("write a copy of all the data, even while the service runs")
    .argument("<file>", "the file to write")
    .action(async (file) => {
      const { backupCommand } = await import("./operate/backup");
      await backupCommand(file);
    });

  program
    .command("restore")
    .description("load a backup into an empty database")
    .argument("<file>", "the file that `backup` wrote")
    .action(async (file) => {
      const { restoreCommand } = await import("./operate/backup");
      await restoreCommand(file);
    });

  program
    .command("reset-password")
    .description("print a link that lets someone who is locked out choose a new password")
    .argument("<account>", "their email address or user name")
    .action(async (account) => {
      const { resetPasswordCommand } = await import("./operate/reset-password");
      await resetPasswordCommand(account);
    });
}
