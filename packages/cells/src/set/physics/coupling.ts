import { ColumnSolver } from "./local-solve.ts";
import { derivedOnce, type TunnelNetwork } from "./network.ts";
import { type AddEntry, forEachEntry, type SparseRows, sparseRows, transposed } from "./sparse.ts";

/** An island with more elements than this would link too many others if it were eliminated. */
const MAX_LEAF_DEGREE = 6;

/**
 * The electrostatics of a network in sparse form.
 *
 * Small islands that touch no other such island, as a transistor's does, are leaves: a leaf's potential follows exactly
 * from its own charge and its neighbours' potentials. The other islands are hubs, and only their potentials are tracked.
 * A node's value is its charge if it is a leaf, and otherwise its potential.
 */
export interface Coupling {
  readonly isLeaf: Uint8Array;
  /** By node: its potential, as a sum over the values of nodes. */
  readonly potentialTerms: SparseRows;
  /** By node: the junctions whose bias its value moves, and by how much. */
  readonly dependents: SparseRows;
  /** By junction: the weight of each hub in its bias. By reciprocity, a jump backwards induces those charges on them. */
  readonly hubTerms: SparseRows;
  /** By hub or source: its capacitance to the others, through the leaves too. */
  readonly links: SparseRows;
  /** By hub: the potentials that one elementary charge on it raises at the hubs, largest first, down to a cut-off. */
  readonly columns: SparseRows;
  /** By junction, in eV. */
  readonly chargingEnergy: Float64Array;
}

function chooseLeaves(network: TunnelNetwork): Uint8Array {
  const size = Float64Array.from(network.isSource, (_, node) => network.capacitanceOf(node));
  const isLeaf = new Uint8Array(network.nodeCount);
  const isTaken = network.isWatchable.slice();
  for (const island of network.islands.toSorted((a, b) => size[a] - size[b])) {
    if (isTaken[island] || network.degreeOf(island) > MAX_LEAF_DEGREE) continue;
    isLeaf[island] = 1;
    network.forEachNeighbour(island, (neighbour) => (isTaken[neighbour] = 1));
  }
  return isLeaf;
}

/** The potential that the charges of one row of `charges` raise, weighted by those same charges. */
export function selfEnergy(columns: SparseRows, charges: SparseRows, row: number): number {
  let sum = 0;
  forEachEntry(charges, row, (hub, charge) =>
    forEachEntry(charges, row, (other, otherCharge) => {
      for (let i = columns.start[hub]; i < columns.start[hub + 1]; i++)
        if (columns.items[i] === other) return void (sum += charge * otherCharge * columns.values[i]);
    }),
  );
  return sum;
}

function analyse(network: TunnelNetwork): Coupling {
  const { nodeCount, junctionCount, isSource, from, to } = network;
  const isLeaf = chooseLeaves(network);
  const isHub = (node: number): boolean => !isLeaf[node] && !isSource[node];
  const byNode = (fill: (node: number, add: AddEntry) => void): SparseRows =>
    sparseRows(nodeCount, nodeCount, fill);

  const potentialTerms = byNode((node, add) => {
    if (!isLeaf[node]) return add(node, 1);
    const total = network.capacitanceOf(node);
    add(node, 1 / total);
    network.forEachNeighbour(node, (neighbour, capacitance) => add(neighbour, capacitance / total));
  });
  const biasTerms = sparseRows(junctionCount, nodeCount, (junction, add) => {
    forEachEntry(potentialTerms, to[junction], add);
    forEachEntry(potentialTerms, from[junction], (node, weight) => add(node, -weight));
  });
  const hubTerms = sparseRows(junctionCount, nodeCount, (junction, add) =>
    forEachEntry(biasTerms, junction, (node, weight) => isHub(node) && add(node, weight)),
  );
  // The star-mesh transform: a leaf becomes a capacitance between each pair of its neighbours.
  const links = byNode((node, add) => {
    if (isLeaf[node]) return;
    network.forEachNeighbour(node, (neighbour, capacitance) =>
      forEachEntry(potentialTerms, neighbour, (other, weight) => {
        if (other !== node && !isLeaf[other]) add(other, capacitance * weight);
      }),
    );
  });
  const solver = new ColumnSolver(links, isSource);
  const columns = byNode((node, add) => isHub(node) && solver.column(node, add));

  const ownPotential = (node: number): number => (isLeaf[node] ? 1 / network.capacitanceOf(node) : 0);
  const chargingEnergy = Float64Array.from(
    from,
    (_, junction) =>
      (ownPotential(from[junction]) + ownPotential(to[junction]) + selfEnergy(columns, hubTerms, junction)) /
      2,
  );
  const dependents = transposed(biasTerms, nodeCount);
  return { isLeaf, potentialTerms, dependents, hubTerms, links, columns, chargingEnergy };
}

export const couplingOf = derivedOnce(analyse);
