import { Command } from "commander";
import { write } from "../generate/generated.js";
import { scaffold } from "./scaffold.js";

await new Command("new-variant")
  .description("Starts a variant: its file, its place in the package's list, and a changeset.")
  .argument("<scheme>", "a family or code, as the command line names it")
  .argument("<id>", "the variant's name, in kebab case")
  .option("--order <order>", "the order that it computes; the family's default if left out")
  .action(async (scheme: string, id: string, { order }: { order?: string }, command: Command) => {
    try {
      const { name, files } = await scaffold(scheme, id, order);
      for (const file of files) await write(file);
      console.log(`Check it with: npm run -s conformance -- --laws --only ${name}`);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      command.error(`error: ${error.message}`, { exitCode: 2 });
    }
  })
  .parseAsync();
