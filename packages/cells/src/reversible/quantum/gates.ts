import { didYouMean, InputError } from "@tickwave/core";
import { defineControlledRoot } from "./qasm/controlled.ts";

/** Two by two, row after row, each entry as its real and then its imaginary part. */
export type Matrix = readonly number[];

/** A matrix applied to `target` where every control is 1. */
export interface Step {
  readonly controls: readonly number[];
  readonly target: number;
  readonly matrix: Matrix;
}

export interface QuantumGate {
  readonly qubits: number;
  readonly params: number;
  steps(qubits: readonly number[], params: readonly number[]): Step[];
  /** For a gate that the first qelib1.inc lacked: what follows its name in a `gate` statement over that library. */
  definition?(): string;
  /** Set on the gates that no qelib1.inc has. */
  readonly isOwn?: boolean;
}

const { cos, sin, PI, SQRT1_2 } = Math;

/** Rounding leaves cos(pi / 2) at 6e-17, which would fill a sparse state with amplitudes that are not there. */
function polar(length: number, angle: number): number[] {
  return [length * cos(angle), length * sin(angle)].map((part) => (Math.abs(part) < 1e-15 ? 0 : part));
}

function unitary(theta: number, phi: number, lambda: number, gamma = 0): Matrix {
  const [near, far] = [cos(theta / 2), sin(theta / 2)];
  return [
    ...polar(near, gamma),
    ...polar(-far, gamma + lambda),
    ...polar(far, gamma + phi),
    ...polar(near, gamma + phi + lambda),
  ];
}

const phase = (angle: number): Matrix => unitary(0, 0, angle);
const rx = (angle: number): Matrix => unitary(angle, -PI / 2, PI / 2);
const ry = (angle: number): Matrix => unitary(angle, 0, 0);
const rz = (angle: number): Matrix => unitary(0, 0, angle, -angle / 2);

export const PAULI_X: Matrix = [0, 0, 1, 0, 1, 0, 0, 0];
export const PAULI_Z: Matrix = [1, 0, 0, 0, 0, 0, -1, 0];
const PAULI_Y: Matrix = [0, 0, 0, -1, 0, 1, 0, 0];
const HADAMARD: Matrix = [SQRT1_2, 0, SQRT1_2, 0, SQRT1_2, 0, -SQRT1_2, 0];
const ROOT_X: Matrix = [0.5, 0.5, 0.5, -0.5, 0.5, -0.5, 0.5, 0.5];
const ROOT_X_INVERSE: Matrix = [0.5, -0.5, 0.5, 0.5, 0.5, 0.5, 0.5, -0.5];

/** `matrix` on the last of `qubits`, controlled by the others. */
export function stepOn(qubits: readonly number[], matrix: Matrix): Step {
  return { controls: qubits.slice(0, -1), target: qubits[qubits.length - 1], matrix };
}

function composite(
  qubits: number,
  params: number,
  steps: QuantumGate["steps"],
  definition?: string,
): QuantumGate {
  return { qubits, params, steps, ...(definition !== undefined && { definition: () => definition }) };
}

function fixed(qubits: number, matrix: Matrix, definition?: string): QuantumGate {
  return composite(qubits, 0, (on) => [stepOn(on, matrix)], definition);
}

function rotation(
  qubits: number,
  params: number,
  matrixOf: (...angles: number[]) => Matrix,
  definition?: string,
): QuantumGate {
  return composite(qubits, params, (on, angles) => [stepOn(on, matrixOf(...angles))], definition);
}

function manyControlled(controls: number, matrix: Matrix, root: 1 | 2): QuantumGate {
  return { ...fixed(controls + 1, matrix), definition: () => defineControlledRoot(controls, root) };
}

/** `middle` between two CNOTs. */
function betweenCnots(control: number, target: number, middle: Step): Step[] {
  const cnot = stepOn([control, target], PAULI_X);
  return [cnot, middle, cnot];
}

/** qelib1.inc as Qiskit ships it, with Qiskit's phases, and the inverse of `csx`. */
function createGates(): Record<string, QuantumGate> {
  const timesI = rx(-PI);
  return {
    u3: rotation(1, 3, unitary),
    u2: rotation(1, 2, (phi, lambda) => unitary(PI / 2, phi, lambda)),
    u1: rotation(1, 1, phase),
    id: composite(1, 0, () => []),
    x: fixed(1, PAULI_X),
    y: fixed(1, PAULI_Y),
    z: fixed(1, PAULI_Z),
    h: fixed(1, HADAMARD),
    s: fixed(1, phase(PI / 2)),
    sdg: fixed(1, phase(-PI / 2)),
    t: fixed(1, phase(PI / 4)),
    tdg: fixed(1, phase(-PI / 4)),
    rx: rotation(1, 1, rx),
    ry: rotation(1, 1, ry),
    rz: rotation(1, 1, rz),
    cx: fixed(2, PAULI_X),
    cy: fixed(2, PAULI_Y),
    cz: fixed(2, PAULI_Z),
    ch: fixed(2, HADAMARD),
    ccx: fixed(3, PAULI_X),
    crz: rotation(2, 1, rz),
    cu1: rotation(2, 1, phase),
    cu3: rotation(2, 3, unitary),

    u0: composite(1, 1, () => [], "(k) a { id a; }"),
    u: rotation(1, 3, unitary, "(k,l,m) a { u3(k,l,m) a; }"),
    p: rotation(1, 1, phase, "(k) a { u1(k) a; }"),
    sx: fixed(1, ROOT_X, " a { h a; s a; h a; }"),
    sxdg: fixed(1, ROOT_X_INVERSE, " a { h a; sdg a; h a; }"),
    swap: composite(
      2,
      0,
      ([a, b]) => betweenCnots(a, b, stepOn([b, a], PAULI_X)),
      " a,b { cx a,b; cx b,a; cx a,b; }",
    ),
    cswap: composite(
      3,
      0,
      ([a, b, c]) => betweenCnots(c, b, stepOn([a, b, c], PAULI_X)),
      " a,b,c { cx c,b; ccx a,b,c; cx c,b; }",
    ),
    crx: rotation(2, 1, rx, "(k) a,b { h b; crz(k) a,b; h b; }"),
    cry: rotation(2, 1, ry, "(k) a,b { sdg b; h b; crz(k) a,b; h b; s b; }"),
    cp: rotation(2, 1, phase, "(k) a,b { cu1(k) a,b; }"),
    cu: rotation(2, 4, unitary, "(k,l,m,n) a,b { cu3(k,l,m) a,b; u1(n) a; }"),
    csx: fixed(2, ROOT_X, " a,b { h b; cu1(pi/2) a,b; h b; }"),
    csxdg: { ...fixed(2, ROOT_X_INVERSE, " a,b { h b; cu1(-pi/2) a,b; h b; }"), isOwn: true },
    rxx: composite(
      2,
      1,
      ([a, b], [angle]) => betweenCnots(a, b, stepOn([a], rx(angle))),
      "(k) a,b { cx a,b; rx(k) a; cx a,b; }",
    ),
    rzz: composite(
      2,
      1,
      ([a, b], [angle]) => betweenCnots(a, b, stepOn([b], rz(angle))),
      "(k) a,b { cx a,b; rz(k) b; cx a,b; }",
    ),
    rccx: composite(
      3,
      0,
      ([a, b, c]) => [stepOn([a, c], PAULI_Z), stepOn([a, b, c], timesI)],
      " a,b,c { cz a,c; ccx a,b,c; cu1(pi/2) a,b; }",
    ),
    rc3x: composite(
      4,
      0,
      ([a, b, c, d]) => [stepOn([a, b, d], rz(-PI)), stepOn([a, b, c, d], timesI)],
      " a,b,c,d { h d; t d; cx c,d; tdg d; h d; crz(-pi/2) a,d; cx b,d; crz(pi/2) a,d; cx b,d; h d; t d; cx c,d; tdg d; h d; }",
    ),
    c3x: manyControlled(3, PAULI_X, 1),
    c3sqrtx: manyControlled(3, ROOT_X, 2),
    c4x: manyControlled(4, PAULI_X, 1),
  };
}

let gates: Map<string, QuantumGate> | undefined;

/** The gates that have fixed names. */
export function namedGates(): ReadonlyMap<string, QuantumGate> {
  return (gates ??= new Map(Object.entries(createGates())));
}

/** A named gate, or a NOT with more controls: `c5x`, `c6x` and so on. */
export function findGate(name: string): QuantumGate | undefined {
  const named = namedGates().get(name);
  if (named) return named;
  const controls = controlsOfNot(name);
  return controls === undefined ? undefined : { ...manyControlled(controls, PAULI_X, 1), isOwn: true };
}

/** Throws an InputError if there is no such gate. */
export function gateNamed(name: string): QuantumGate {
  const gate = findGate(name);
  if (gate) return gate;
  throw new InputError(`There is no gate "${name}".${didYouMean(name, namedGates().keys())}`);
}

const SMALL_NOTS = ["x", "cx", "ccx"];

export function notWithControls(controls: number): string {
  return SMALL_NOTS.at(controls) ?? `c${controls}x`;
}

/** How many controls a NOT gate has; undefined for any other gate. */
export function controlsOfNot(name: string): number | undefined {
  if (SMALL_NOTS.includes(name)) return SMALL_NOTS.indexOf(name);
  const controls = Number(/^c([1-9]\d{0,2})x$/.exec(name)?.[1]);
  return controls >= SMALL_NOTS.length ? controls : undefined;
}
