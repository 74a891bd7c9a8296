import * as full from "./node_modules/faultprint/js/index.js";
import * as issues from "./node_modules/faultprint/js/issues.js";
import * as lite from "./node_modules/faultprint/js/lite.js";
import { probe } from "./probe.js";

export const run = () => probe({ full, lite, issues });
