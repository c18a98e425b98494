export { formatTime, sink, threeDigits, timeTogether } from "@enumerant/conformance/timing";
