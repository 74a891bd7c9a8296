import { testFloors } from "./support/accuracy.js";

testFloors("corpus", "messages", "pairs");
