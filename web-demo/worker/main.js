// The Web Worker. It holds the events and does all the work; the page asks it for a screenful.
import { expose } from "comlink";
import { Session } from "./session.js";

expose(new Session());
