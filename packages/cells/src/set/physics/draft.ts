import { type DeviceElement, TunnelNetwork } from "./network.ts";

/** What a node of a draft is. A solver can be asked to watch an output. */
export type NodeRole = "source" | "island" | "output";

/** A network being put together from parts whose nodes have names. */
export class NetworkDraft {
  readonly roles: NodeRole[] = [];
  private readonly elements: DeviceElement<number>[] = [];

  node(role: NodeRole): number {
    return this.roles.push(role) - 1;
  }

  /** Adds a part. Each name that `nodes` lacks becomes a new island, and is added to it. */
  place(part: readonly DeviceElement[], nodes: Map<string, number>): void {
    const nodeOf = (name: string): number => {
      const node = nodes.get(name) ?? this.node("island");
      nodes.set(name, node);
      return node;
    };
    for (const { from, to, capacitance, resistance } of part)
      this.elements.push({ from: nodeOf(from), to: nodeOf(to), capacitance, resistance });
  }

  finish(): TunnelNetwork {
    const having = (role: NodeRole): Uint8Array => Uint8Array.from(this.roles, (each) => +(each === role));
    return new TunnelNetwork(having("source"), this.elements, having("output"));
  }
}
