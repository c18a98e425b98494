export { knuthCandidates, lexPacketCode } from "./knuth-listed.js";
