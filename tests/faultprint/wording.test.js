import { test } from "node:test";
import { errorLike } from "../support/events.js";
import { assertApart, assertTogether } from "../support/grouping.js";

// Each fault as V8, SpiderMonkey and JavaScriptCore word it. The class is TypeError unless given.
const FAULTS = {
  "read on undefined": [
    "Cannot read properties of undefined (reading 'length')",
    'can\'t access property "length", cart.items is undefined',
    "undefined is not an object (evaluating 'cart.items.length')",
    "Cannot read property 'length' of undefined",
  ],
  "read on null": [
    "Cannot read properties of null (reading 'length')",
    'can\'t access property "length", cart.items is null',
    "null is not an object (evaluating 'cart.items.length')",
  ],
  "index or computed key": [
    "Cannot read properties of undefined (reading '0')",
    "can't access property 0, cart.items is undefined",
    "undefined is not an object (evaluating 'cart.items[0]')",
    'can\'t access property "sku42", cart.items is undefined',
    "undefined is not an object (evaluating 'cart.items[k]')",
  ],
  "read on a call's result": [
    "Cannot read properties of undefined (reading 'items')",
    'can\'t access property "items", get() is undefined',
    "undefined is not an object (evaluating 'get().items')",
  ],
  write: [
    "Cannot set properties of undefined (setting 'name')",
    'can\'t access property "name", cart.owner is undefined',
    "undefined is not an object (evaluating 'cart.owner.name='x'')",
    "undefined is not an object (evaluating 'cart.owner.name = a.b')",
  ],
  destructuring: [
    "null has no properties",
    "Cannot destructure property 'name' of 'cart.owner' as it is undefined.",
    "cart.owner is undefined",
    "(destructured parameter) is undefined",
    "Right side of assignment cannot be destructured",
  ],
  "not a function": [
    "cart.total is not a function",
    "get(...).total is not a function",
    "(0 , n.total) is not a function",
    "get().total is not a function. (In 'get().total()', 'get().total' is undefined)",
  ],
  "not a constructor": [
    "cart.Item is not a constructor",
    "undefined is not a constructor (evaluating 'new cart.Item()')",
  ],
  "not defined": [
    "ReferenceError: missingThing is not defined",
    "ReferenceError: Can't find variable: missingThing",
  ],
  "used before let": [
    "ReferenceError: Cannot access 'total' before initialization",
    "ReferenceError: can't access lexical declaration 'total' before initialization",
    "ReferenceError: Cannot access uninitialized variable.",
  ],
  "read-only": [
    "Cannot set property a of #<Object> which has only a getter",
    'setting getter-only property "a"',
    "Cannot create property 'a' on string 's'",
    'can\'t assign to property "a" on "s": not an object',
    "Assignment to constant variable.",
    "invalid assignment to const 'total'",
    "Attempted to assign to readonly property.",
    "Cannot assign to read only property 'id' of object '#<Object>'",
    '"id" is read-only',
  ],
  "not iterable": [
    "cart.items is not iterable",
    "can't access property Symbol.iterator, cart.items is undefined",
    "Spread syntax requires ...iterable not be null or undefined",
    "undefined is not a function (near '...x of cart...')",
    "undefined is not iterable (cannot read property Symbol(Symbol.iterator))",
  ],
  "keys of undefined": [
    "Object.entries requires that input parameter not be null or undefined",
    "Cannot convert undefined or null to object",
    "can't convert undefined to object",
    "undefined is not an object (evaluating 'Object.keys(undefined)')",
  ],
  "in on a string": [
    "Cannot use 'in' operator to search for 'id' in abc",
    'cannot use \'in\' operator to search for "id" in "abc"',
    "s is not an Object. (evaluating ''id' in s')",
  ],
  "not extensible": [
    "Cannot add property id, object is not extensible",
    'can\'t define property "id": Object is not extensible',
    "Attempting to define property on object that is not extensible.",
  ],
  "class without new": [
    "Class constructor Basket cannot be invoked without 'new'",
    "class constructors must be invoked with 'new'",
    "Cannot call a class constructor without |new|",
  ],
  "empty reduce": [
    "Reduce of empty array with no initial value",
    "reduce of empty array with no initial value",
  ],
  "bad JSON": [
    "SyntaxError: Unexpected token '<', \"<html>oops</html>\" is not valid JSON",
    "SyntaxError: JSON.parse: unexpected character at line 1 column 1 of the JSON data",
    "SyntaxError: JSON Parse error: Unrecognized token '<'",
    "SyntaxError: The string did not match the expected pattern.",
    "SyntaxError: Unexpected end of JSON input",
    "SyntaxError: Expected ',' or '}' after property value in JSON at position 6 (line 1 column 7)",
  ],
  "JSON cycle": [
    "Converting circular structure to JSON\n    --> starting at object",
    "cyclic object value",
    "JSON.stringify cannot serialize cyclic structures.",
  ],
  "JSON BigInt": [
    "Do not know how to serialize a BigInt",
    "BigInt value can't be serialized in JSON",
    "JSON.stringify cannot serialize BigInt.",
  ],
  overflow: [
    "RangeError: Maximum call stack size exceeded",
    "InternalError: too much recursion",
    "RangeError: Maximum call stack size exceeded.",
  ],
  "array length": [
    "RangeError: Invalid array length",
    "RangeError: invalid array length",
    "RangeError: Array length must be a positive integer of safe magnitude.",
  ],
  "invalid date": [
    "RangeError: date value is not finite in DateTimeFormat.format()",
    "RangeError: date value is not finite in DateTimeFormat format()",
    "RangeError: Invalid time value",
    "RangeError: invalid date",
    "RangeError: Invalid Date",
  ],
  precision: [
    "RangeError: toFixed() digits argument must be between 0 and 100",
    "RangeError: precision 200 out of range",
    "RangeError: toFixed() argument must be between 0 and 100",
  ],
  "malformed URI": [
    "URIError: URI malformed",
    "URIError: malformed URI sequence",
    "URIError: URI error",
  ],
  "invalid URL": [
    "Failed to construct 'URL': Invalid URL",
    "URL constructor: nope is not a valid URL.",
    '"nope" cannot be parsed as a URL.',
    "Invalid URL",
  ],
  network: [
    "Failed to fetch",
    "NetworkError when attempting to fetch resource.",
    "Load failed",
    "Failed to fetch (api.shop.test)",
  ],
  abort: [
    "AbortError: signal is aborted without reason",
    "AbortError: The operation was aborted. ",
    "AbortError: Fetch is aborted",
    "AbortError: This operation was aborted",
  ],
  timeout: ["TimeoutError: signal timed out", "TimeoutError: The operation timed out."],
  "import()": [
    "Failed to fetch dynamically imported module: https://a.test/x.js",
    "error loading dynamically imported module: https://a.test/y.js",
    "Importing a module script failed.",
    "'text/html' is not a valid JavaScript MIME type.",
  ],
  removeChild: [
    "NotFoundError: Failed to execute 'removeChild' on 'Node': The node to be removed is not a child of this node.",
    "NotFoundError: Node.removeChild: The node to be removed is not a child of this node",
    "NotFoundError: The object can not be found here.",
  ],
  quota: [
    "QuotaExceededError: Failed to execute 'setItem' on 'Storage': Setting the value of 'k' exceeded the quota.",
    "QuotaExceededError: The quota has been exceeded.",
  ],
  "bad BigInt": [
    "SyntaxError: Cannot convert q to a BigInt",
    "SyntaxError: invalid BigInt syntax",
    "SyntaxError: Failed to parse String to BigInt",
  ],
  "BigInt of a fraction": [
    "RangeError: The number 1.5 cannot be converted to a BigInt because it is not an integer",
    "RangeError: 1.5 can't be converted to BigInt because it isn't an integer",
    "RangeError: Not an integer",
  ],
  "BigInt plus a number": [
    "Cannot mix BigInt and other types, use explicit conversions",
    "can't convert BigInt to number",
    "Invalid mix of BigInt and other type in addition.",
  ],
  instanceof: [
    "Right-hand side of 'instanceof' is not an object",
    "invalid 'instanceof' operand globalThis.nothing",
    "Right hand side of instanceof is not an object",
  ],
  "bad currency": [
    "RangeError: Invalid currency code : zzzz",
    "RangeError: invalid currency code in NumberFormat(): zzzz",
    "RangeError: currency is not a well-formed currency code",
  ],
  "no currency": [
    "Currency code is required with currency style.",
    "undefined currency in NumberFormat() with currency style",
    "currency must be a string",
  ],
  "bad time zone": [
    "RangeError: Invalid time zone specified: zork",
    "RangeError: invalid time zone: zork",
  ],
  "bad locale": [
    "RangeError: Incorrect locale information provided",
    'RangeError: invalid language tag: "en_US"',
    "RangeError: invalid language tag: en_US",
  ],
  "bad regular expression": [
    "SyntaxError: Invalid regular expression: /(a/: Unterminated group",
    "SyntaxError: unterminated parenthetical",
    "SyntaxError: Invalid regular expression: missing )",
    "SyntaxError: Invalid regular expression: /[a/: Unterminated character class",
    "SyntaxError: unterminated character class",
    "SyntaxError: Invalid regular expression: missing terminating ] for character class",
  ],
  "bad repeat count": [
    "RangeError: Invalid count value: -1",
    "RangeError: repeat count must be non-negative",
    "RangeError: String.prototype.repeat argument must be greater than or equal to 0 and not be Infinity",
  ],
  "symbol as text": [
    "Cannot convert a Symbol value to a string",
    "can't convert symbol to string",
    "Cannot convert a symbol to a string",
  ],
  "no primitive value": [
    "Cannot convert object to primitive value",
    "can't convert Object.create(...) to primitive type",
    "No default value",
  ],
  "this before super()": [
    "ReferenceError: Must call super constructor in derived class before accessing 'this' or returning from derived constructor",
    "ReferenceError: must call super constructor before using 'this' in derived class constructor",
    "ReferenceError: 'super()' must be called in derived constructor before accessing |this| or returning non-object.",
  ],
  "extends undefined": [
    "Class extends value undefined is not a constructor or null",
    "class heritage globalThis.nothing is not an object or null",
    "The superclass is not a constructor.",
  ],
  "undeclared variable": [
    "ReferenceError: zork is not defined",
    "ReferenceError: assignment to undeclared variable zork",
    "ReferenceError: Can't find variable: zork",
  ],
  atob: [
    "InvalidCharacterError: Failed to execute 'atob' on 'Window': The string to be decoded is not correctly encoded.",
    "InvalidCharacterError: String contains an invalid character",
  ],
  "a DOM method's own words": [
    "DataError: Failed to execute 'put' on 'IDBObjectStore': The key is bad.",
    "DataError: IDBObjectStore.put: The key is bad",
    "DataError: The key is bad.",
  ],
};

function thrown(text) {
  const [, type = "TypeError", message] = text.match(/^(?:(\w+Error): )?(.*)$/s);
  return errorLike(type, message, "total https://shop.test/js/cart.js");
}

for (const [fault, wordings] of Object.entries(FAULTS)) {
  test(`every engine's wording meets: ${fault}`, () => assertTogether(...wordings.map(thrown)));
}

test("no two faults meet, even in one function", () => {
  assertApart(...Object.values(FAULTS).map(([wording]) => thrown(wording)));
});

test("the name in a message counts", () => {
  assertApart(
    ...[
      "a.total is not a function",
      "a.count is not a function",
      "ReferenceError: gtag is not defined",
      "ReferenceError: fbq is not defined",
      "the price is undefined",
      "the tax is undefined",
    ].map(thrown),
  );
});

test("without a stack, no name is given up to meet another engine", () => {
  assertApart(
    { name: "TypeError", message: "cart.items is undefined" },
    { name: "TypeError", message: "user.name is undefined" },
  );
});
