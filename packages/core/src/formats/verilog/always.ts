import { formatTime, type Time } from "../../kernel/time.ts";
import { NOT } from "../../logic/gates.ts";
import { InputError } from "../../support/errors.ts";
import type { RegisterTerms } from "../file-draft.ts";
import { HIGH, isConstant, LOW, type Term, termOps } from "../terms.ts";
import { assignedBits, setStartValue } from "./assignments.ts";
import type { ModuleContext } from "./context.ts";
import { parseOperand } from "./expression.ts";
import { type Assignment, type Conditional, readStatements, type Statement } from "./statements.ts";

const { and, mux, not, or } = termOps;

/** What some statements do to one bit: when `enable` holds, it takes `data`. */
interface Update {
  readonly enable: Term;
  readonly data: Term;
  readonly delay: Time;
}

/** By net. */
type Updates = Map<number, Update>;

/** The `if (reset)` of a register, or the like. */
interface AsynchronousBranch {
  readonly active: Term;
  readonly updates: Updates;
}

/** One `always` block, turned into a flip-flop or latch for each bit that it assigns. */
class AlwaysBlock {
  private readonly position: number;
  /** The nets that blocking assignments have changed so far. */
  private readonly changed = new Set<Term>();
  private hasMixedDelays = false;

  constructor(private readonly context: ModuleContext) {
    this.position = context.draft.position;
  }

  /** `edges` are true just after each event. All but the clock must be tested first, as resets. */
  addFlipFlops(edges: readonly Term[], body: readonly Statement[]): void {
    const waiting = [...edges];
    const overrides: AsynchronousBranch[] = [];
    let rest = body;
    while (waiting.length > 1) {
      const [first] = rest;
      if (rest.length !== 1 || first.kind !== "if")
        return this.refuse("A block on several edges that is not one if/else");
      const [branch, ...later] = first.branches;
      const active = this.context.evaluator.truthOf(branch.condition);
      const edge = waiting.findIndex((each) => isSameSignal(each, active));
      if (edge < 0)
        this.refuse("A block on several edges that does not first test its reset, at the level of its edge,");
      overrides.push({ active: waiting.splice(edge, 1)[0], updates: this.run(branch.body) });
      rest = later.length > 0 ? [{ ...first, branches: later }] : first.otherwise;
    }
    const clocked = this.run(rest);
    const nets = new Set(
      [clocked, ...overrides.map(({ updates }) => updates)].flatMap((each) => [...each.keys()]),
    );
    for (const net of nets) {
      const { enable, data, delay } = clocked.get(net) ?? { enable: LOW, data: LOW, delay: undefined };
      const controls = this.controlsOf(net, overrides);
      const delays = overrides.flatMap(({ updates }) => updates.get(net)?.delay ?? []);
      const terms = { data, clock: waiting[0], ...controls, enable: and([enable, controls.enable]) };
      this.add(
        net,
        terms,
        delays.reduce((a, b) => this.oneDelay(a, b), delay ?? delays[0]),
      );
    }
  }

  /** `heard` holds the nets in the sensitivity list, unless that is `*`. */
  addLatches(body: readonly Statement[], heard: ReadonlySet<Term> | undefined): void {
    for (const [net, { enable, data, delay }] of this.run(body)) {
      if (enable === HIGH) this.refuse("An always block with no clock (other than a latch)");
      if (heard && !netsUnder([enable, data]).every((each) => heard.has(each))) {
        this.refuse("A latch whose sensitivity list leaves out an input");
      }
      this.add(net, { latch: true, data, clock: enable }, delay);
    }
  }

  private refuse(what: string): never {
    return this.context.cursor.refuse(what, this.position);
  }

  private add(net: number, terms: RegisterTerms, delay: Time): void {
    const { context, position } = this;
    context.draft.position = position;
    if (this.hasMixedDelays)
      context.warn(`This block gives a register several delays. It gets the longest, ${formatTime(delay)}.`);
    this.hasMixedDelays = false;
    const options = { delay: delay > 0 ? { rise: delay, fall: delay, transport: true } : undefined };
    context.registers.push({ net, position, terms, options });
  }

  private oneDelay(a: Time, b: Time): Time {
    this.hasMixedDelays ||= a !== b;
    return Math.max(a, b);
  }

  /** An earlier branch masks the later ones, though a reset need not mask a set: it wins anyway. */
  private controlsOf(
    net: number,
    overrides: readonly AsynchronousBranch[],
  ): Record<"reset" | "set" | "enable", Term> {
    const [resets, sets, holds]: Term[][] = [[], [], []];
    for (const { active, updates } of overrides) {
      const update = updates.get(net);
      if (!update) holds.push(active);
      else if (update.enable !== HIGH || !isConstant(update.data))
        this.refuse("An asynchronous load of a signal");
      else if (update.data === HIGH) sets.push(and([active, not(or(holds))]));
      else resets.push(and([active, not(or([...holds, ...sets]))]));
    }
    return { reset: or(resets), set: or(sets), enable: not(or(holds)) };
  }

  private run(statements: readonly Statement[]): Updates {
    const updates: Updates = new Map();
    for (const statement of statements) {
      this.context.draft.position = statement.position;
      for (const [net, later] of statement.kind === "if" ? this.choose(statement) : this.assign(statement)) {
        const earlier = updates.get(net);
        updates.set(net, earlier ? this.merge(later.enable, earlier, { ...later, enable: HIGH }) : later);
      }
    }
    return updates;
  }

  private assign({ target, value, isBlocking, delay }: Assignment): Updates {
    const nets = this.context.evaluator.targetsOf(target);
    const bits = assignedBits(this.context, target, nets.length, value);
    this.checkUnchanged(bits);
    if (isBlocking) for (const net of nets) this.changed.add(net);
    return new Map(nets.map((net, bit) => [net, { enable: HIGH, data: bits[bit], delay }]));
  }

  private choose({ branches, otherwise }: Conditional): Updates {
    const conditions = branches.map(({ condition }) => this.context.evaluator.truthOf(condition));
    this.checkUnchanged(conditions);
    return branches.reduceRight((rest, { body }, i) => {
      const taken = this.run(body);
      for (const [net, update] of rest) {
        if (!taken.has(net)) rest.set(net, { ...update, enable: and([not(conditions[i]), update.enable]) });
      }
      for (const [net, update] of taken) {
        const other = rest.get(net);
        rest.set(
          net,
          other
            ? this.merge(conditions[i], other, update)
            : { ...update, enable: and([conditions[i], update.enable]) },
        );
      }
      return rest;
    }, this.run(otherwise));
  }

  private merge(select: Term, low: Update, high: Update): Update {
    return {
      enable: mux(select, low.enable, high.enable),
      data: mux(select, low.data, high.data),
      delay: this.oneDelay(low.delay, high.delay),
    };
  }

  /** `=` acts like `<=` so long as the block does not read what it has written. */
  private checkUnchanged(terms: readonly Term[]): void {
    if (this.changed.size > 0 && netsUnder(terms).some((net) => this.changed.has(net))) {
      this.refuse('A block that reads what it assigns with "=" (unlike "<=")');
    }
  }
}

function isSameSignal(a: Term, b: Term): boolean {
  if (typeof a === "number" || typeof b === "number") return a === b;
  return a.cell === NOT && b.cell === NOT && a.inputs[0] === b.inputs[0];
}

/** The nets that some terms depend on. */
export function netsUnder(roots: readonly Term[]): number[] {
  const seen = new Set(roots);
  for (const term of seen) if (typeof term !== "number") for (const input of term.inputs) seen.add(input);
  return [...seen].filter((term): term is number => typeof term === "number" && term >= 0);
}

/** Reads what follows `@`. With `*` there is nothing in either list. */
function readEvents({ cursor, evaluator }: ModuleContext): { edges: Term[]; levels: Term[] } {
  const edges: Term[] = [];
  const levels: (readonly Term[])[] = [];
  if (cursor.accept("*")) return { edges, levels: [] };
  cursor.expect("(");
  if (!cursor.accept("*")) {
    do {
      const edge = ["posedge", "negedge"].find((word) => cursor.accept(word));
      const bits = evaluator.bitsOf(parseOperand(cursor));
      if (bits.length === 0) throw new InputError("An event has no bits. Name a signal.");
      if (edge) edges.push(edge === "posedge" ? bits[0] : not(bits[0]));
      else levels.push(bits);
    } while (cursor.accept("or") || cursor.accept(","));
  }
  cursor.expect(")");
  return { edges, levels: levels.flat() };
}

/** Reads an `always` block, from its keyword on. */
export function readAlways(context: ModuleContext): void {
  const { cursor } = context;
  const { position } = cursor;
  const block = new AlwaysBlock(context);
  const hasEvents = !["always_latch", "always_comb"].includes(cursor.take());
  if (hasEvents && !cursor.accept("@")) cursor.refuse('An always block with no "@"', position);
  const { edges, levels } = hasEvents ? readEvents(context) : { edges: [], levels: [] };
  if (edges.length > 0 && levels.length > 0) cursor.refuse("A block on both edges and levels", position);
  const body = readStatements(context);
  if (edges.length > 0) block.addFlipFlops(edges, body);
  else block.addLatches(body, levels.length > 0 ? new Set(levels) : undefined);
}

/** Reads what follows `initial`, which may only give registers their start values. */
export function readInitial(context: ModuleContext): void {
  for (const statement of readStatements(context)) {
    context.draft.position = statement.position;
    if (statement.kind === "assignment" && statement.delay === 0)
      setStartValue(context, statement.target, statement.value);
    else context.cursor.refuse("An initial block that does more than set start values", statement.position);
  }
}
