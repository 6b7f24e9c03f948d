import { didYouMean } from "@tickwave/core";
import { checkArity, type QuantumBuilder } from "../circuit.ts";
import { findGate, namedGates, type QuantumGate } from "../gates.ts";
import { type Expression, parseExpression } from "./expressions.ts";
import type { Tokens } from "./tokens.ts";

/** We write a gate that the first qelib1.inc lacked under this prefix, so that it clashes with no later version. */
export const DEFINED_PREFIX = "tw_";

interface Call {
  readonly gate: Definition;
  readonly params: readonly Expression[];
  /** Places among the qubits of the gate that makes the call. */
  readonly qubits: readonly number[];
}

export interface Definition {
  readonly name: string;
  readonly params: number;
  readonly qubits: number;
  /** The calls that one use expands to, at every level, itself included. */
  readonly size: number;
  /** The name of a gate that the simulator knows, or the calls that it stands for. Absent if it is opaque. */
  readonly body?: string | readonly Call[];
}

function primitive(
  name: string,
  { params, qubits }: Pick<QuantumGate, "params" | "qubits">,
  body = name,
): Definition {
  return { name, params, qubits, size: 1, body };
}

/** The gates that a file has in scope. */
export class Definitions {
  private readonly gates = new Map([
    ["U", primitive("U", { params: 3, qubits: 1 }, "u3")],
    ["CX", primitive("CX", { params: 0, qubits: 2 }, "cx")],
  ]);
  /** Later additions to qelib1.inc, which files written for the first version define for themselves. */
  private readonly replaceable = new Set<string>();

  constructor(private readonly tokens: Tokens) {}

  includeLibrary(): void {
    for (const [name, gate] of namedGates()) {
      if (gate.isOwn || this.gates.has(name)) continue;
      this.gates.set(name, primitive(name, gate));
      if (gate.definition) this.replaceable.add(name);
    }
  }

  get(name: string): Definition {
    const gate = this.gates.get(name);
    if (gate) return gate;
    const advice =
      findGate(name) && !findGate(name)?.isOwn
        ? ' Add: include "qelib1.inc";'
        : didYouMean(name, this.gates.keys()) || " Define it before it is used.";
    return this.tokens.refuse(`Gate "${name}" is not defined.${advice}`);
  }

  /** Reads what follows `gate` or `opaque`. */
  define(isOpaque: boolean): void {
    const { tokens } = this;
    const name = tokens.name("the gate's name");
    if (this.gates.has(name) && !this.replaceable.delete(name))
      tokens.refuse(`Gate "${name}" is defined already. Rename this one.`);
    if (this.acceptOwn(name)) return;
    const params = tokens.bracketedList(() => tokens.name("a parameter's name"));
    const qubits = tokens.list(() => tokens.name("a qubit's name"));
    if (new Set([...params, ...qubits]).size < params.length + qubits.length)
      tokens.refuse(`Gate "${name}" has two arguments with the same name. Rename one.`);
    tokens.expect(isOpaque ? ";" : "{");
    const body: Call[] = [];
    while (!isOpaque && !tokens.accept("}")) body.push(...this.readCall(name, params, qubits));
    const size = body.reduce((sum, { gate }) => sum + gate.size, 1);
    this.gates.set(name, {
      name,
      params: params.length,
      qubits: qubits.length,
      size,
      ...(!isOpaque && { body }),
    });
  }

  /** Adds one use of a gate, expanded. */
  expand(
    gate: Definition,
    params: readonly number[],
    qubits: readonly number[],
    builder: QuantumBuilder,
  ): void {
    const pending = [{ gate, params, qubits }];
    for (let use = pending.pop(); use; use = pending.pop()) {
      const body =
        use.gate.body ??
        this.tokens.refuse(`Gate "${use.gate.name}" is opaque, so what it does is unknown. Define it.`);
      if (typeof body === "string") {
        builder.gate(body, use.qubits, use.params);
        continue;
      }
      const outer = use;
      for (const call of body.toReversed()) {
        pending.push({
          gate: call.gate,
          params: call.params.map((angle) => angle(outer.params)),
          qubits: call.qubits.map((qubit) => outer.qubits[qubit]),
        });
      }
    }
  }

  /** A definition that is letter for letter one of ours stays one gate, so that a written circuit reads back as it was. */
  private acceptOwn(name: string): boolean {
    const own = name.slice(DEFINED_PREFIX.length);
    const gate = name.startsWith(DEFINED_PREFIX) ? findGate(own) : undefined;
    if (!gate?.definition || !this.tokens.acceptText(gate.definition().trimStart())) return false;
    this.gates.set(name, primitive(name, gate, own));
    return true;
  }

  /** One statement of a body. A barrier gives no call. */
  private readCall(owner: string, paramNames: readonly string[], qubitNames: readonly string[]): Call[] {
    const { tokens } = this;
    const name = tokens.name('a gate or "}"');
    if (name === owner)
      tokens.refuse(`Gate "${owner}" calls itself, but OpenQASM 2 allows no recursive gate.`);
    if (["measure", "reset", "if", "gate", "opaque", "qreg", "creg"].includes(name))
      tokens.refuse(`"${name}" cannot be used inside gate "${owner}". Move it out, or add a missing "}".`);
    const gate = name === "barrier" ? undefined : this.get(name);
    const params = tokens.bracketedList(() => parseExpression(tokens, paramNames));
    const qubits = tokens.list(() => {
      const qubit = tokens.name("a qubit's name");
      if (qubitNames.includes(qubit)) return qubitNames.indexOf(qubit);
      return tokens.refuse(`"${qubit}" is not a qubit of gate "${owner}".${didYouMean(qubit, qubitNames)}`);
    });
    tokens.expect(";");
    if (!gate) return [];
    tokens.locating(() => checkArity(name, gate, params.length, qubits.length));
    if (new Set(qubits).size < qubits.length)
      tokens.refuse(`Gate "${name}" is given a qubit twice. Its qubits must differ.`);
    return [{ gate, params, qubits }];
  }
}
