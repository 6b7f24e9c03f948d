import { claimName } from "../../circuit.ts";
import { plainName } from "../../formats/names.ts";
import { memberNames, type QuantumCircuit, type QuantumOperation, type QuantumRegister } from "../circuit.ts";
import { gateNamed, namedGates } from "../gates.ts";
import { DEFINED_PREFIX } from "./definitions.ts";
import { formatAngle } from "./expressions.ts";
import { portComments } from "./ports.ts";

const KEYWORDS =
  "include qreg creg gate opaque measure reset barrier if pi sin cos tan asin acos atan exp ln sqrt";

/** The grammar wants a point in every number that has an exponent. */
function formatReal(value: number): string {
  return String(value).replace(/^(-?\d+)e/, "$1.0e");
}

/** OpenQASM 2 that needs only the first qelib1.inc. Throws an InputError for a gate with more than 48 controls. */
export function writeQasm({ qubitRegisters, bitRegisters, operations, ports }: QuantumCircuit): string {
  const used = new Set(
    operations.flatMap((operation) => (operation.kind === "gate" ? [operation.name] : [])),
  );
  const defined = new Map(
    [...used].flatMap((name) => (gateNamed(name).definition ? [[name, DEFINED_PREFIX + name] as const] : [])),
  );
  const taken = new Set([...KEYWORDS.split(" "), ...namedGates().keys(), ...defined.values()]);
  const legal = (register: QuantumRegister): QuantumRegister => ({
    ...register,
    name: claimName(plainName(register.name).replace(/^(?![a-z])/, "r_"), taken),
  });
  const [qregs, cregs] = [qubitRegisters.map(legal), bitRegisters.map(legal)];
  const [qubitNames, bitNames] = [memberNames(qregs), memberNames(cregs)];
  const cregAt = new Map(cregs.map(({ start, name }) => [start, name]));

  const statement = (operation: QuantumOperation): string => {
    const qubits = operation.qubits.map((qubit) => qubitNames[qubit]).join();
    if (operation.kind === "measure") return `measure ${qubits} -> ${bitNames[operation.bit]};`;
    if (operation.kind !== "gate") return `${operation.kind} ${qubits};`;
    const angles = operation.params.map((angle) => formatAngle(angle, formatReal)).join();
    return `${defined.get(operation.name) ?? operation.name}${angles && `(${angles})`} ${qubits};`;
  };
  const guard = ({ condition }: QuantumOperation): string =>
    condition ? `if(${cregAt.get(condition.register.start)}==${condition.value}) ` : "";
  return [
    "OPENQASM 2.0;",
    'include "qelib1.inc";',
    ...(ports ? portComments(ports) : []),
    ...[...defined].map(([name, written]) => `gate ${written}${gateNamed(name).definition?.()}`),
    ...qregs.map(({ name, size }) => `qreg ${name}[${size}];`),
    ...cregs.map(({ name, size }) => `creg ${name}[${size}];`),
    ...operations.map((operation) => guard(operation) + statement(operation)),
    "",
  ].join("\n");
}
