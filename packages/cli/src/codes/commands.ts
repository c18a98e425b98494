import type { Command } from "commander";
import { codes } from "../catalog.js";
import { DataError, UsageError } from "../errors.js";
import { addParameters, givenParameters } from "../flags/parameters.js";
import { addFormat, addInput, addOutput, addVariant } from "../flags/shared.js";
import type { FileFlags, ReportFlags } from "../flags/shared.js";
import { integerFlag } from "../flags/values.js";
import { withInput, type Input } from "../io/input.js";
import { print } from "../io/output.js";
import { bytesRead, withProgress, writeWithProgress } from "../io/progress.js";
import { isStandard, tell, type Io } from "../io/streams.js";
import { decodeChannel, type Channel } from "./channel.js";
import { createChosen, readChoice } from "./choice.js";
import { design, type DesignFlags } from "./design.js";
import { openFile, writeFile } from "./file.js";
import { inspect } from "./inspect.js";
import { openRaw, writeRaw } from "./raw.js";
import { drain, encodeStream, Tally } from "./streams.js";

interface CodeFlags extends FileFlags, ReportFlags {
  readonly raw?: boolean;
  readonly variant?: string;
}

export function addCodeCommands(program: Command, io: Io): void {
  const define = (name: string, description: string, operand: [string, string]): Command => {
    const command = program
      .command(name)
      .helpGroup("Codes:")
      .description(description)
      .argument(...operand)
      .option("--raw", "channel bits as bare zeros and ones, with no header or checksum");
    return addParameters(addVariant(addInput(command)), "Codes", codes);
  };
  const source: [string, string] = ["[file|code]", "the file, like --input; with --raw, the code"];

  addOutput(define("encode", "write any data as channel bits", ["[code]", "one of those below"]))
    .usage("<code> [options]")
    .action((_code, _flags, command: Command) => encode(command, io));

  addOutput(define("decode", "check an encoded file and restore its data", source)).action(
    (_code, { output }: CodeFlags, command: Command) =>
      withChannel(command, io, (channel, input) =>
        writeWithProgress(io, output, bytesRead(input), decodeChannel(channel)),
      ),
  );

  const inspecting = define("inspect", "check an encoded file and report its signal", source);
  addFormat(inspecting, ["text", "json"]).action((_code, { format }: CodeFlags, command: Command) =>
    withChannel(command, io, async (channel, input) => {
      const { data, report } = inspect(channel);
      await drain(withProgress(io, bytesRead(input), data));
      await print(io, report(format));
    }),
  );

  const designing = program
    .command("design")
    .helpGroup("Codes:")
    .description("list the codes that meet a run-length constraint")
    .option("-d, --d <number>", "the fewest zeros between ones", integerFlag("--d"), 0)
    .option(
      "-k, --k <number>",
      "the most zeros between ones; no limit by default",
      integerFlag("--k"),
    )
    .option("--balanced", "only DC-free codes");
  addFormat(designing).action((flags: DesignFlags) => print(io, design(flags)));
}

async function encode(command: Command, io: Io): Promise<void> {
  const { input: path, output, raw } = command.opts<CodeFlags>();
  const choice = readChoice(command);
  const code = createChosen(choice);
  if (!raw && isStandard(output) && io.stdout.isTTY) {
    throw new UsageError("an encoded file is binary: give --output, redirect it, or add --raw");
  }
  const data = new Tally();
  const verify = (draft: string): Promise<void> =>
    withInput(io, draft, async (written) => {
      const channel = raw ? openRaw(written, choice) : await openFile(written);
      const decoded = new Tally();
      await drain(withProgress(io, bytesRead(written), decodeChannel(channel, decoded)));
      if (!decoded.equals(data)) throw new DataError("the new file does not decode to the input");
    });
  await withInput(io, path, (input) => {
    const bits = encodeStream(code, data.of(input));
    const chunks = raw ? writeRaw(bits) : writeFile(choice, bits, data);
    return writeWithProgress(io, output, bytesRead(input), chunks, verify);
  });
}

/** Opens the encoded input for `use`, and reports the repairs if that succeeds. */
async function withChannel(
  command: Command,
  io: Io,
  use: (channel: Channel, input: Input) => Promise<void>,
): Promise<void> {
  const { input: flagged, raw, variant } = command.opts<CodeFlags>();
  const choice = raw ? readChoice(command) : undefined;
  const operand = raw ? undefined : command.args.at(0);
  if (!raw && (codes.has(operand ?? "") || givenParameters(command, codes).size > 0)) {
    throw new UsageError("a file names its own code; name one only with --raw, for bare bits");
  }
  if (operand !== undefined && flagged !== undefined) {
    throw new UsageError("expected a file or --input, not both");
  }
  await withInput(io, flagged ?? operand, async (input) => {
    const channel = choice ? openRaw(input, choice) : await openFile(input, variant);
    await use(channel, input);
    for (const line of channel.repairs.describe()) tell(io, `note: ${line}`);
  });
}
