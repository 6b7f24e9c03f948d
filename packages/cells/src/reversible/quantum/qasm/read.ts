import { excerpt, InputError, locating } from "@tickwave/core";
import { circuitNameOf } from "../../formats/names.ts";
import {
  checkArity,
  checkOperationCount,
  membersOf,
  QuantumBuilder,
  type QuantumCircuit,
} from "../circuit.ts";
import { Definitions } from "./definitions.ts";
import { parseExpression } from "./expressions.ts";
import { readPortComments } from "./ports.ts";
import { Tokens } from "./tokens.ts";

/** A whole register, or one member of it. */
type Argument = readonly number[] | number;

/** The arguments of each use of an operation, which is repeated over the members of its whole registers. */
function repeatOver(operands: readonly Argument[]): number[][] {
  const sizes = [...new Set(operands.flatMap((each) => (typeof each === "number" ? [] : [each.length])))];
  if (sizes.length > 1)
    throw new InputError(
      `These registers have sizes ${sizes.join(" and ")}, but whole registers must be the same size.`,
    );
  return Array.from({ length: sizes.at(0) ?? 1 }, (_, index) =>
    operands.map((each) => (typeof each === "number" ? each : each[index])),
  );
}

class QasmReader {
  private readonly definitions: Definitions;
  /** Counted before they are expanded, so that a gate which doubles at every level is refused at once. */
  private operationCount = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly builder: QuantumBuilder,
  ) {
    this.definitions = new Definitions(tokens);
  }

  read(): void {
    const { tokens } = this;
    if (tokens.accept("OPENQASM")) {
      const version = tokens.take();
      if (Number(version) !== 2)
        tokens.refuse(
          `This is OpenQASM ${excerpt(version)}, but only version 2.0 is read. Export it as that.`,
        );
      tokens.expect(";");
    }
    while (tokens.next !== "") {
      if (tokens.accept(";")) continue;
      if (!/^[\p{L}_]/u.test(tokens.next))
        tokens.refuse(`A statement cannot start with "${excerpt(tokens.take())}".`);
      const keyword = tokens.take();
      tokens.locating(() => this.readStatement(keyword));
    }
  }

  private readStatement(keyword: string): void {
    const { tokens, builder } = this;
    if (keyword === "gate" || keyword === "opaque") return this.definitions.define(keyword === "opaque");
    if (keyword === "include") {
      const file = tokens.take();
      if (!/["/]qelib1\.inc"$/.test(file))
        tokens.refuse(
          `Only "qelib1.inc" can be included, not ${excerpt(file)}. Paste its gates into this file.`,
        );
      this.definitions.includeLibrary();
    } else if (keyword === "qreg" || keyword === "creg") {
      const name = tokens.name("the register's name");
      tokens.expect("[");
      const size = Number(tokens.digits());
      tokens.expect("]");
      builder[keyword === "qreg" ? "qubits" : "bits"](name, size);
    } else if (keyword === "if") {
      tokens.expect("(");
      const register = tokens.name("a classical register");
      tokens.expect("==");
      const value = BigInt(tokens.digits());
      tokens.expect(")");
      builder.when(register, value, () => this.readOperation(tokens.name("an operation")));
    } else {
      this.readOperation(keyword);
    }
    tokens.expect(";");
  }

  private readOperation(name: string): void {
    const { tokens, builder } = this;
    if (name === "measure") {
      const qubits = this.readArgument("qreg");
      tokens.expect("->");
      const bits = this.readArgument("creg");
      const [qubitCount, bitCount] = [qubits, bits].map((each) => [each].flat().length);
      if (qubitCount !== bitCount)
        throw new InputError(
          `This measures ${qubitCount} qubit(s) into ${bitCount} bit(s). The sizes must be the same.`,
        );
      for (const [qubit, bit] of this.counted(repeatOver([qubits, bits]))) builder.measure(qubit, bit);
    } else if (name === "reset") {
      for (const [qubit] of this.counted(repeatOver([this.readArgument("qreg")]))) builder.reset(qubit);
    } else if (name === "barrier") {
      builder.barrier(this.counted(tokens.list(() => this.readArgument("qreg")).flat()));
    } else {
      const gate = this.definitions.get(name);
      const params = tokens.bracketedList(() => parseExpression(tokens, [])([]));
      const operands = tokens.list(() => this.readArgument("qreg"));
      checkArity(name, gate, params.length, operands.length);
      for (const qubits of this.counted(repeatOver(operands), gate.size)) {
        builder.checkDistinct(name, qubits);
        this.definitions.expand(gate, params, qubits, builder);
      }
    }
  }

  private readArgument(kind: "qreg" | "creg"): Argument {
    const { tokens } = this;
    const name = tokens.name("a register");
    const register = tokens.locating(() => this.builder.register(name, kind));
    if (!tokens.accept("[")) return membersOf(register);
    const index = tokens.digits();
    if (Number(index) >= register.size)
      tokens.refuse(
        `There is no ${name}[${excerpt(index)}]: the register runs from 0 to ${register.size - 1}.`,
      );
    tokens.expect("]");
    return register.start + Number(index);
  }

  private counted<Use>(uses: Use[], size = 1): Use[] {
    checkOperationCount((this.operationCount += uses.length * size));
    return uses;
  }
}

/** Reads OpenQASM 2, and expands the gates that it defines. Throws an InputError that gives `file` and the line. */
export function readQasm(text: string, file?: string): QuantumCircuit {
  const builder = new QuantumBuilder(circuitNameOf(file));
  new QasmReader(new Tokens(text, file), builder).read();
  const circuit = locating({ file }, () => builder.finish(readPortComments(text)));
  if (circuit.qubitRegisters.length > 0) return circuit;
  throw new InputError("There are no qubits. Declare some with qreg.", { file });
}
