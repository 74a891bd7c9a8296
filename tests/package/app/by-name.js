import * as full from "faultprint";
import * as issues from "faultprint/issues";
import * as lite from "faultprint/lite";
import { probe } from "./probe.js";

export const run = () => probe({ full, lite, issues });
