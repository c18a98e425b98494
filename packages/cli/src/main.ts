#!/usr/bin/env node
import { createWriteStream, fstatSync } from "node:fs";
import { run } from "./run.js";

// On a file, Node's own stream takes a short write for a whole one, which hides a full disk.
const stdout = fstatSync(1).isFile()
  ? createWriteStream("", { fd: 1, autoClose: false })
  : process.stdout;

process.exitCode = await run(process.argv.slice(2), {
  get stdin() {
    return process.stdin;
  },
  stdout,
  stderr: process.stderr,
});
