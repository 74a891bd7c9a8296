// How engines word the same fault. It is part of faultprint:1: a change alters hashes.
//
// Each line is "common wording|pattern|pattern...". In a pattern, * is any text, $ is a name, and %
// is an expression of which the last member is the name. The common wording has $ for that name.
// A final full stop, and case before the first wildcard, are ignored. A line that starts with ~
// loses what some engine says, so it applies only where the stack locates the bug.
#pragma once

#include "support/text.h"

namespace faultprint {

struct WordingTable {
  Text type;
  Text lines;
};

inline constexpr WordingTable kWordingTables[] = {
    {"TypeError",
     "~a value is not iterable|* is not iterable*|can't access property Symbol.iterator,*"
     "|Spread syntax requires*|undefined is not a function (near '...* of *\n"
     "cannot convert undefined or null to an object|Cannot convert undefined or null to object"
     "|can't convert * to object|* is not an object (evaluating 'Object.*)')\n"
     "cannot access $ of undefined|Cannot * properties of undefined (*ing '$')"
     "|can't access property $, * is undefined|undefined is not an object (evaluating '%')"
     "|Cannot * property '$' of undefined|can't access property $ of undefined\n"
     "cannot access $ of null|Cannot * properties of null (*ing '$')"
     "|can't access property $, * is null|null is not an object (evaluating '%')"
     "|Cannot * property '$' of null|can't access property $ of null\n"
     "$ is not a function|% is not a function|% is not a function. (In *\n"
     "$ is not a constructor|% is not a constructor|* is not a constructor (evaluating 'new %(*\n"
     "~cannot destructure|Cannot destructure *|Right side of assignment cannot be destructured"
     "|(destructured parameter) is *|% is undefined|% is null\n"
     "~cannot assign to something read-only|Assignment to constant variable"
     "|invalid assignment to const *|Attempted to assign to readonly property"
     "|Cannot assign to read only property *|\"*\" is read-only\n"
     "~object is not extensible|Cannot add property *extensible|can't define property *extensible"
     "|Attempting to define property *extensible\n"
     "~cannot use in on a primitive|Cannot use 'in' operator*|* is not an Object. (evaluating * in "
     "*\n"
     "~class called without new|Class constructor* with*'new'|Cannot call a class constructor*\n"
     "reduce of an empty array|Reduce of empty array with no initial value\n"
     "cannot serialize a cycle|Converting circular structure*|cyclic object value"
     "|JSON.stringify cannot serialize cyclic*\n"
     "cannot serialize a BigInt|Do not know how to serialize a BigInt|BigInt value can't be serial*"
     "|JSON.stringify cannot serialize BigInt\n"
     "invalid URL|Invalid URL|Failed to construct 'URL': Invalid URL|URL constructor: *"
     "|* cannot be parsed as a URL\n"
     "module failed to load|Failed to fetch dynamically imported module*"
     "|error loading dynamically imported module*|Importing a module script failed"
     "|* is not a valid JavaScript MIME type\n"
     "network request failed|Failed to fetch|Failed to fetch (*)|Load failed|Load failed (*)"
     "|NetworkError when attempting to fetch resource*|fetch failed"},
    {"ReferenceError",
     "$ is not defined|$ is not defined|Can't find variable: $\n"
     "~used before initialization|Cannot access * before initialization"
     "|can't access lexical declaration *|Cannot access uninitialized variable"},
    {"SyntaxError",
     "invalid JSON|* is not valid JSON|JSON.parse: *|JSON Parse error: *|* JSON at position *"
     "|*Unexpected end of JSON input|The string did not match the expected pattern\n"
     "~invalid selector|* is not a valid selector"},
    {"RangeError",
     "stack overflow|Maximum call stack size exceeded\n"
     "invalid array length|Invalid array length|Array length must be a positive*"
     "|Array size is not a small enough*\n"
     "invalid date|Invalid time value|Invalid date\n"
     "precision out of range|to*() *argument must be between *|precision * out of range"},
    {"InternalError", "stack overflow|too much recursion"},
    {"URIError", "malformed URI|URI malformed|malformed URI sequence|URI error"},
    {"AbortError",
     "aborted|signal is aborted without reason|Th* operation was aborted|Fetch is aborted"
     "|The user aborted a request"},
    {"TimeoutError",
     "timed out|signal timed out|The operation timed out|The operation was aborted due to timeout"},
    {"NotFoundError",
     "node is not a child|*is not a child of this node|The object can not be found here"},
    {"QuotaExceededError", "quota exceeded|*exceeded the quota|The quota has been exceeded"},

    // Other runtimes. A JSON parser's message describes its input, not the bug.
    {"JSONDecodeError", "~invalid JSON|*"},
    {"JsonException", "~invalid JSON|*"},
    {"JsonParseException", "~invalid JSON|*"},
    {"JSON::ParserError", "~invalid JSON|*"},
    {"NoMethodError",
     "undefined method $ for nil|undefined method $ for nil*\n"
     "~undefined method $|undefined method $ for *"},
    {"NameError", "~undefined name $|undefined local variable or method $ for *"},
    {"SIGSEGV", "segmentation fault|Segmentation fault|Segfault"},
    {"SIGABRT", "aborted|Aborted|Abort"},
    {"RecursionError", "stack overflow|*"},
    {"StackOverflowError", "stack overflow|*"},
    {"StackOverflowException", "stack overflow|*"},
    {"SystemStackError", "stack overflow|*"},
    // .NET translates these, and their type says as much.
    {"NullReferenceException", "null reference|*"},
    {"DivideByZeroException", "division by zero|*"},
    {"IndexOutOfRangeException", "~index out of range|*"},
    {"KeyNotFoundException", "~key not found|*"},
};

}  // namespace faultprint
