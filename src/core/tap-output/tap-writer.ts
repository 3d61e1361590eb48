import { bailLine, commentLines, planLine, resultLine } from "../../tap/write.js";
import { diagnosedResult, VERSION_LINE } from "../../tap/write-yaml.js";
import { showPath } from "../../text/frames.js";
import { chomp, indent } from "../../text/pattern.js";
import { defaultSettings, type TapSettings } from "../tap-settings.js";
import type { Event, ResultEvent, Subtest } from "../events.js";
import { failureHeader } from "../failure-text.js";
import type { Hub, Sink } from "../hub.js";

/** Where TAP text goes. Each call is given whole lines. */
export interface TapOutput {
  out(text: string): void;
  err(text: string): void;
  /** Takes the diagnostics of a TODO, which otherwise go to `out`. */
  todo?(text: string): void;
  /** Whether a harness reads `out`, so that a person sees only `err`. */
  underHarness?(): boolean;
}

/** Reads events as TAP. */
export class TapWriter implements Sink {
  readonly settings: TapSettings;
  readonly #output: TapOutput;
  readonly #prefix: string;
  /** Inside a TODO subtest, diagnostics are no cause for alarm and go to `out`. */
  readonly #todo: boolean;
  /** The subtest being written as it runs. TAP cannot interleave, so other events are held until it ends. */
  #live: { subtest: Subtest; writer: TapWriter } | undefined;
  #held: Event[] = [];
  /** Numbers go to results in the order of printing, which holding may change. */
  #numbers: number[] = [];

  constructor(output: TapOutput, settings = defaultSettings(), prefix = "", todo = false) {
    this.settings = settings;
    this.#output = output;
    this.#prefix = prefix;
    this.#todo = todo;
  }

  write(event: Event, hub: Pick<Hub, "count">): void {
    if (event.type === "bail") this.flush();
    if (!this.#live) return this.#print(event, hub.count);
    if (event.type === "result") this.#numbers.push(hub.count);
    if (event.type !== "result" || event.subtest !== this.#live.subtest) return void this.#held.push(event);
    this.#live.writer.flush();
    this.#printResult(event, this.#numbers.shift());
    this.flush();
  }

  openSubtest(subtest: Subtest, todo: boolean): Sink | undefined {
    if (this.#live) return undefined;
    this.#live = { subtest, writer: this.#startSubtest(subtest, todo) };
    return this.#live.writer;
  }

  /** Stops waiting for the running subtest, and prints what was held for its sake. */
  flush(): void {
    this.#live?.writer.flush();
    const [held, numbers] = [this.#held, this.#numbers.values()];
    [this.#live, this.#held, this.#numbers] = [undefined, [], []];
    for (const event of held) this.#print(event, event.type === "result" ? numbers.next().value : undefined);
  }

  #print(event: Event, number: number | undefined): void {
    switch (event.type) {
      case "result":
        if (event.gap) return;
        if (event.subtest) this.#replay(event.subtest, event.directive === "todo");
        return this.#printResult(event, number);
      case "diag":
        return this.#diag(event.message, event.todo);
      case "note":
        return this.#out(commentLines(event.message));
      case "plan":
        if (this.settings.header) this.#out(planLine(event.count, event.skipAll));
        return;
      case "bail":
        // A subtest's bail-out is passed up, and printed once, unindented.
        if (this.#prefix === "") this.#out(bailLine(event.reason));
    }
  }

  #printResult(result: ResultEvent, position: number | undefined): void {
    const todo = result.directive === "todo";
    const yaml = this.settings.version === 14;
    const number = this.settings.numbers ? position : undefined;
    this.#out(yaml ? this.#withYaml(result, number) : resultLine(result, number));
    if (result.name && result.name !== "0" && /^[\d\s]+$/.test(result.name)) {
      const advice = "You shouldn't use numbers for your test names.\n    Very confusing.";
      this.#diag(`    You named your test '${result.name}'.  ${advice}`, todo);
    }
    if (result.pass || result.directive === "todo_skip") return;
    // A harness leaves its progress line unfinished, and shows stderr but no YAML.
    if (!todo && !this.#todo && this.#output.underHarness?.()) this.#output.err("\n");
    else if (yaml) return;
    this.#diag(failureHeader(result), todo);
    if (result.diag !== "") this.#diag(`${result.diag}\n`, todo);
  }

  #withYaml(result: ResultEvent, number: number | undefined): string {
    const { encoding } = this.settings;
    const at = { file: result.pass ? "" : showPath(result.file), line: result.line };
    return diagnosedResult({ ...result, at }, number, encoding === "latin1" || encoding === "ascii");
  }

  #startSubtest({ name }: Subtest, todo: boolean): TapWriter {
    this.#out(commentLines(`Subtest: ${name}`));
    return new TapWriter(this.#output, this.settings, `${this.#prefix}    `, this.#todo || todo);
  }

  #replay(subtest: Subtest, todo: boolean): void {
    const writer = this.#startSubtest(subtest, todo);
    let count = 0;
    for (const event of subtest.events) writer.#print(event, event.type === "result" ? ++count : undefined);
  }

  #diag(message: string, todo = false): void {
    const lines = this.#indented(commentLines(message));
    this.#begin();
    if (!todo && !this.#todo) this.#output.err(lines);
    else if (this.#output.todo) this.#output.todo(lines);
    else this.#output.out(lines);
  }

  #out(lines: string): void {
    this.#begin();
    this.#output.out(this.#indented(lines));
  }

  #begin(): void {
    if (this.settings.begun) return;
    this.settings.begun = true;
    if (this.settings.version === 14) this.#output.out(VERSION_LINE);
  }

  #indented(lines: string): string {
    return this.#prefix === "" ? lines : `${indent(chomp(lines), this.#prefix)}\n`;
  }
}
