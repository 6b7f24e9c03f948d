import type { Design } from "../netlist/design.ts";
import { InputError, listNames } from "../support/errors.ts";
import { checkedInFile } from "./check.ts";
import { FileDraft } from "./file-draft.ts";
import type { Term } from "./terms.ts";

/** The name of the input that clocks the flip-flops of a format that implies its clock. */
const IMPLIED_CLOCK = "clk";

/** A module in a format that has only one-bit nets and ports: BLIF, .bench and AIGER. Its position is a line. */
export class ScalarDraft extends FileDraft {
  /** The name of the implied clock, if the finished module has one. */
  clockPort: string | undefined;
  private readonly netsByName = new Map<string, number>();
  private readonly outputs: { readonly name: string; readonly term: Term; readonly line: number }[] = [];
  private clock: number | undefined;

  constructor(
    name: string,
    private readonly file: string | undefined,
    private readonly onWarning: ((message: string) => void) | undefined,
  ) {
    super(name);
  }

  /** The net of this name, which is made when it is first mentioned. */
  named(name: string): number {
    let net = this.netsByName.get(name);
    if (net === undefined) this.netsByName.set(name, (net = this.net(name)));
    return net;
  }

  impliedClock(): number {
    return (this.clock ??= this.net());
  }

  addInput(name: string): void {
    this.port({ name, direction: "input", nets: [this.named(name)] });
  }

  /** Without `term`, the output is the net of its name. */
  addOutput(name: string, term: Term = this.named(name)): void {
    this.outputs.push({ name, term, line: this.position });
  }

  /** Runs `work` on one line, and gives that line to its errors. Line 0 is no line. */
  atLine(line: number, work: () => void): void {
    this.position = line;
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError) || error.line !== undefined) throw error;
      throw new InputError(error.message, { file: this.file, line: line || undefined });
    }
  }

  warn(message: string): void {
    this.onWarning?.(new InputError(message, { file: this.file, line: this.position || undefined }).message);
  }

  /** Adds the implied clock and the outputs. These formats let an output repeat a port's name; a design does not. */
  override finish(): Design {
    const wanted = new Set(this.outputs.map(({ name }) => name));
    const freeName = (name: string): string => {
      let free = name;
      for (let suffix = this.netCount; this.netsByName.has(free) || wanted.has(free); suffix++)
        free = `${name}_${suffix}`;
      return free;
    };
    if (this.clock !== undefined) {
      const name = (this.clockPort = freeName(IMPLIED_CLOCK));
      this.offerName(this.clock, name);
      this.port({ name, direction: "input", nets: [this.clock] });
    }
    const renamed: string[] = [];
    for (const { name, term, line } of this.outputs) {
      this.position = line;
      const isTaken = this.portPositions.has(name);
      if (isTaken) renamed.push(name);
      const port = isTaken ? freeName(`${name}_out`) : name;
      const net = this.named(port);
      if (net !== term) this.drive(net, term);
      this.port({ name: port, direction: "output", nets: [net] });
    }
    this.position = 0;
    if (renamed.length > 0)
      this.warn(`An output that repeats a port's name gets "_out" after it: ${listNames(renamed, ", ", 3)}.`);
    return super.finish();
  }

  /** Finishes and checks a design that has no other modules. */
  finishChecked(): Design {
    if (this.outputs.length === 0 && this.portPositions.size === 0) {
      throw new InputError("The file declares no inputs or outputs. Is it a netlist?", { file: this.file });
    }
    const design = this.finish();
    return checkedInFile(design, this.file, {
      drafts: new Map([[design, this]]),
      lineAt: (line) => line || undefined,
    });
  }
}
