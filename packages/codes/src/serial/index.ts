export { SerialLink, serialLinkCircuit, type SerialLinkOptions, type Transmission } from "./link.ts";
export { receiverCircuit } from "./receiver.ts";
export { transmitterCircuit } from "./transmitter.ts";
