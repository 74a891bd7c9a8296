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
     "|Array.from requires an array-like*"
     "|Spread syntax requires*|undefined is not a function (near '...* of *\n"
     "cannot convert undefined or null to an object|Cannot convert undefined or null to object"
     "|can't convert * to object|* is not an object (evaluating 'Object.*)')"
     "|Object.* requires that input parameter not be null or undefined\n"
     "cannot access $ of undefined|Cannot * properties of undefined (*ing '$')"
     "|can't access property $, * is undefined|undefined is not an object (evaluating '%')"
     "|Cannot * property '$' of undefined|can't access property $ of undefined\n"
     "cannot access $ of null|Cannot * properties of null (*ing '$')"
     "|can't access property $, * is null|null is not an object (evaluating '%')"
     "|Cannot * property '$' of null|can't access property $ of null\n"
     "$ is not a function|% is not a function|% is not a function. (In *\n"
     "$ is not a constructor|% is not a constructor|* is not a constructor (evaluating 'new %(*\n"
     "~cannot destructure|Cannot destructure *|Right side of assignment cannot be destructured"
     "|(destructured parameter) is *|% is undefined|% is null|% has no properties\n"
     "~cannot assign to something read-only|Assignment to constant variable"
     "|invalid assignment to const *|Attempted to assign to readonly property"
     "|Cannot assign to read only property *|\"*\" is read-only"
     "|Cannot set property * which has only a getter|setting getter-only property *"
     "|Cannot create property * on *|can't assign to property *: not an object\n"
     "~object is not extensible|Cannot add property *extensible|can't define property *extensible"
     "|Attempting to define property *extensible\n"
     "~cannot use in on a primitive|Cannot use 'in' operator*|* is not an Object. (evaluating * in "
     "*\n"
     "~class called without new|Class constructor* with*'new'|Cannot call a class constructor*\n"
     "~instanceof needs a class|Right*hand side of *instanceof* is not *|invalid 'instanceof' "
     "operand *\n"
     "~a class extends no class|Class extends value *|class heritage *"
     "|The superclass is not a constructor\n"
     "cannot mix BigInt and number|Cannot mix BigInt and *|can't convert BigInt to number"
     "|Invalid mix of BigInt and *\n"
     "cannot convert to a primitive|Cannot convert object to primitive value"
     "|can't convert * to primitive type|No default value\n"
     "cannot convert a symbol|Cannot convert a Symbol *|can't convert symbol to *\n"
     "a currency is required|Currency code is required *|undefined currency in NumberFormat*"
     "|currency must be a string\n"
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
     "$ is not defined|$ is not defined|Can't find variable: $"
     "|assignment to undeclared variable $\n"
     "super() was not called|Must call super constructor *|'super()' must be called *\n"
     "~used before initialization|Cannot access * before initialization"
     "|can't access lexical declaration *|Cannot access uninitialized variable"},
    {"SyntaxError",
     "invalid JSON|* is not valid JSON|JSON.parse: *|JSON Parse error: *|* JSON at position *"
     "|*Unexpected end of JSON input|The string did not match the expected pattern\n"
     "invalid BigInt|Cannot convert * to a BigInt|invalid BigInt syntax|Failed to parse String to "
     "BigInt\n"
     "~invalid regular expression|Invalid regular expression: *|unterminated parenthetical"
     "|unterminated character class|nothing to repeat|unmatched ) in regular expression\n"
     "~invalid selector|* is not a valid selector"},
    {"RangeError",
     "stack overflow|Maximum call stack size exceeded\n"
     "invalid array length|Invalid array length|Array length must be a positive*"
     "|Array size is not a small enough*|Invalid typed array length: *|length cannot be negative\n"
     "invalid currency|Invalid currency code : *|invalid currency code in NumberFormat*"
     "|currency is not a well-formed currency code\n"
     "invalid time zone|Invalid time zone specified: *|invalid time zone: *\n"
     "invalid locale|Incorrect locale information provided|invalid language tag: *\n"
     "invalid repeat count|Invalid count value*|repeat count must be *|String.prototype.repeat "
     "argument *\n"
     "not an integer|The number * cannot be converted to a BigInt*|* because it isn't an integer"
     "|Not an integer\n"
     "invalid date|Invalid time value|Invalid date|date value is not finite *\n"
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
    // Only browsers throw these, and the class says what each engine's sentence does.
    {"DataCloneError", "~cannot be cloned|*"},
    {"HierarchyRequestError", "~invalid place for a node|*"},
    {"IndexSizeError", "~index out of range|*"},
    {"InvalidCharacterError", "~invalid character|*"},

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
