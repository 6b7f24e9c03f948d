import type { Design, Params } from "../../netlist/design.ts";
import { X } from "../../netlist/level.ts";
import { InputError } from "../../support/errors.ts";
import { FileDraft } from "../file-draft.ts";
import { constantTerm } from "../terms.ts";
import { netsUnder, readAlways, readInitial } from "./always.ts";
import { annotationAt } from "./annotations.ts";
import { readAssign } from "./assignments.ts";
import type { Bindings } from "./bindings.ts";
import type { ModuleContext, PendingRegister } from "./context.ts";
import { Cursor } from "./cursor.ts";
import { Declarations, type Overrides } from "./declarations.ts";
import type { Timescale } from "./directives.ts";
import { Evaluator } from "./evaluator.ts";
import { type Component, readInstances, readOverrides } from "./instances.ts";
import type { Outline } from "./outline.ts";
import { isPrimitive, readGates } from "./primitives.ts";
import { Scope } from "./scope.ts";
import { readSpecify } from "./specify.ts";
import { NAME } from "./symbols.ts";
import type { Tokens } from "./tokens.ts";

/** What a module needs from the file around it. */
export interface Surroundings {
  readonly tokens: Tokens;
  readonly netNames: Bindings;
  readonly instanceNames: Bindings;
  /** Undefined if it is a module that must be read first. */
  find(type: string, overrides: Overrides): Component | undefined;
  warn(message: string, position: number): void;
  /** The timescale for a module that has none. */
  assumeTimescale(position: number): Timescale;
}

const SWITCH_LEVEL = /^(?:r?[npc]mos|r?tran(?:if[01])?|pull(?:up|down)|tri(?:[01]|and|or|reg)|wand|wor)$/;
const BEHAVIOURAL = /^(?:generate|for|if|case|begin|defparam|real|realtime|time|event)$/;

/** Reads one module, with one set of parameter values, straight into a draft. */
export class ModuleReader implements ModuleContext {
  readonly cursor: Cursor;
  readonly draft: FileDraft;
  readonly scope: Scope;
  readonly evaluator: Evaluator;
  readonly declarations: Declarations;
  readonly instanceNames: Bindings;
  readonly registers: PendingRegister[] = [];
  readonly startValues = new Map<number, number>();
  readonly timingChecks = new Map<number, Params>();
  private readonly attributes: Params | undefined;
  /** Where each declaration ends, and how many of them the body has passed. */
  private readonly declarationEnds: Int32Array;
  private declarationsPassed = 0;

  constructor(
    private readonly surroundings: Surroundings,
    readonly outline: Outline,
    overrides: Overrides,
  ) {
    const { tokens, netNames, instanceNames } = surroundings;
    this.instanceNames = instanceNames;
    const { name = outline.name, names, params } = annotationAt(tokens, outline.start) ?? {};
    this.attributes = params;
    this.declarationEnds = new Int32Array(outline.declarations.length);
    this.cursor = new Cursor(tokens, outline.start + 2);
    this.draft = new FileDraft(name);
    this.draft.position = outline.start;
    this.scope = new Scope(this.draft, tokens, netNames, !outline.settings.forbidsImplicitNets, names);
    this.evaluator = new Evaluator(this.scope, tokens.file);
    this.declarations = new Declarations(this, overrides);
  }

  get timescale(): Timescale {
    return this.outline.settings.timescale ?? this.surroundings.assumeTimescale(this.draft.position);
  }

  warn(message: string): void {
    this.surroundings.warn(message, this.draft.position);
  }

  readDeclarations(): void {
    const { cursor, declarations, outline } = this;
    if (cursor.tokens.tagAt(outline.start) === "primitive") {
      throw new InputError(
        `"${outline.name}" is a user-defined primitive, which is not read. Write it as a module of gates.`,
      );
    }
    declarations.readHeader();
    const bodyStart = cursor.position;
    for (let i = 0; i < outline.declarations.length; i++) {
      this.draft.position = cursor.position = outline.declarations[i];
      this.evaluator.startStatement();
      declarations.readStatement();
      this.declarationEnds[i] = cursor.position;
    }
    this.scope.endDeclarations();
    declarations.readAssignments();
    cursor.position = bodyStart;
  }

  /** Returns false if it has stopped before an instance of a module that must be read first; call it again then. */
  readBody(): boolean {
    const { cursor, draft } = this;
    for (let tag; (tag = cursor.peek()) !== "endmodule";) {
      draft.position = cursor.position;
      this.evaluator.startStatement();
      const { declarations } = this.outline;
      // Those in a specify block are passed without being met.
      while (declarations[this.declarationsPassed] < cursor.position) this.declarationsPassed++;
      if (declarations[this.declarationsPassed] === cursor.position) {
        cursor.position = this.declarationEnds[this.declarationsPassed];
      } else if (tag === NAME) {
        if (!this.readInstanceStatement()) return false;
      } else if (isPrimitive(tag)) readGates(this);
      else this.readOtherStatement(tag);
    }
    return true;
  }

  finish(isTop: boolean): Design {
    const { draft } = this;
    this.addRegisters();
    this.scope.checkAssumed();
    this.declarations.addPorts((name, nets) => {
      const direction = nets.some((net) => draft.isDriven(net)) ? "output" : "input";
      if (isTop) this.warn(`The inout port "${name}" is taken as an ${direction}.`);
      return direction;
    });
    // A reg that is given a start value, and nothing else, keeps it.
    for (const [net, level] of this.startValues)
      if (!draft.isDriven(net)) draft.drive(net, constantTerm(level));
    this.scope.nameBits();
    return draft.finish(this.attributes);
  }

  private readInstanceStatement(): boolean {
    const { cursor } = this;
    const start = cursor.position;
    const type = cursor.take();
    if (cursor.peek() !== NAME && cursor.peek() !== "#" && cursor.peek() !== "(") {
      cursor.fail(
        `"${type}" starts no declaration, assignment or instance. Is "assign" missing before it?`,
        start,
      );
    }
    const overrides = readOverrides(this);
    const component = this.surroundings.find(type, overrides);
    if (component)
      readInstances(this, type, component, overrides, annotationAt(cursor.tokens, start)?.params);
    else cursor.position = start;
    return component !== undefined;
  }

  private readOtherStatement(tag: string): void {
    const { cursor } = this;
    if (cursor.accept("assign")) readAssign(this);
    else if (tag.startsWith("always")) readAlways(this);
    else if (cursor.accept("initial")) readInitial(this);
    else if (cursor.accept("specify")) readSpecify(this);
    else if (tag === ";" || tag === "genvar") cursor.skipPast(";");
    else if (BEHAVIOURAL.test(tag)) cursor.refuse(`"${tag}"`);
    else if (SWITCH_LEVEL.test(tag))
      cursor.fail(
        `"${tag}" needs drive strengths, which are not simulated. Use gates and tri-state buffers.`,
      );
    else cursor.expected('a declaration, an assignment, an instance or "endmodule"');
  }

  private addRegisters(): void {
    const { draft, startValues, timingChecks } = this;
    for (const { net, position, terms, options } of this.registers) {
      const init = startValues.get(net) ?? X;
      const params: Record<string, Params[string]> = init < X ? { init } : {};
      if (timingChecks.size > 0) {
        for (const input of netsUnder([terms.data, terms.enable ?? terms.data]))
          Object.assign(params, timingChecks.get(input));
      }
      draft.position = position;
      draft.register(net, terms, Object.keys(params).length > 0 ? { ...options, params } : options);
    }
  }
}
