export { qcaCells } from "./cells.ts";
export { qcaMagnetic, qcaMolecular } from "./technology.ts";
