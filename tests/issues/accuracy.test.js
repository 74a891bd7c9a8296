import { testFloors } from "../support/accuracy.js";

testFloors("store-corpus", "store-messages", "store-crashes", "clusters");
