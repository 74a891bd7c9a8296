import { test } from "node:test";
import { stackEvent, versions } from "../support/sentry.js";

const { both } = await versions({ builtinRules: false });

function testNames(title, names, platform = "native") {
  test(title, () => {
    for (const [name, short] of Object.entries(names)) {
      const event = stackEvent(platform, { function: name });
      both.hashes({ ...event, fingerprint: ["{{ function }}"] }, short);
    }
  });
}

testNames("Objective-C names and stand-ins are left alone", {
  " -[Till open:with:] ": "-[Till open:with:]",
  "+[Till shared]": "+[Till shared]",
  "<redacted>": "<redacted>",
});

testNames("clone marks, qualifiers, parameters and return types go", {
  "till::open(int) const && [clone .isra.0] [clone .cold]": "till::open",
  "till::name[abi:cxx11]() const": "till::name[abi:cxx11]",
  "static unsigned long till::make_const": "till::make_const",
  "void (anonymous namespace)::ring(void (*)(int))": "(anonymous namespace)::ring",
  "void ( operator )::ring()": "(operator)::ring",
});

testNames("operators and MSVC's namespaces keep their brackets and spaces", {
  "Log& till::operator<<(Log&, Coin const&)": "till::operator<<",
  "bool Coin::operator<(Coin const&) const": "Coin::operator<",
  "Coin* Ref<Coin>::operator->()": "Ref<T>::operator->",
  "int Sum::operator()(int)": "Sum::operator()",
  "Log& operator<< <Coin>(Log&)": "operator<< <T>",
  "void `anonymous namespace'::ring(int)": "`anonymous namespace'::ring",
  "?A0x1a2b3c4d::ring": "`anonymous namespace'::ring",
});

testNames("lambdas lose their numbers", {
  "pay()::{lambda(Coin (*)(int))#12}::operator()() const": "pay::lambda::operator()",
  "<lambda_00112233445566778899aabbccddeeff>::call": "<lambda>::call",
  my_lambda_00112233445566778899aabbccddeeff: "my_lambda_00112233445566778899aabbccddeeff",
  "pay::$_17::run": "pay::lambda::run",
  "pay::$_17x::run": "pay::$_17x::run",
});

testNames("generics become <T>, and a Rust qualified path gives its type", {
  "Map<Key, List<Coin> >::at<0>(Key)": "Map<T>::at<T>",
  "<till::Box<C> as core::ops::Drop>::drop": "till::Box<T>::drop",
  "<F as till::Pay<C>>::pay": "till::Pay<T>::pay",
  "<<till::Box<C> as Iter>::Item as Show>::show": "till::Box<T>::Item::show",
});

testNames("a bracket that never closes takes the rest with it", {
  "till::open(int, Coin": "till::open",
  "till::Box<Coin::open": "till::Box",
  "till::open{ a b": "till::open",
  "(int)": "(int)",
});

testNames("Swift names are the word before the arrow", {
  "static Till.open(key: String) throws -> Bool": "Till.open",
  "closure #2 (Coin) -> () in Till.count() -> Int": "closure in Till.count",
  "variable initialization expression of static Till.shared : Till":
    "initializer expression of Till.shared",
  "thunk for @escaping () -> ()": "@escaping",
});

testNames(
  "on Apple's platforms an attribute stands for a closure",
  { "thunk for @escaping () -> ()": "thunk for closure", "@convention(block) () -> ()": "closure" },
  "cocoa",
);

testNames("hashes, symbol versions and argument sizes go", {
  "till::open::h00112233aabbccdd": "till::open",
  "till::open::h00112233aabbccd": "till::open::h00112233aabbccd",
  "memmove@@GLIBC_2.14": "memmove",
  "memmove@GLIBC_2.2.5": "memmove",
  "@OpenTill@8": "OpenTill",
  "@OpenTill": "@OpenTill",
});

test("C# is shortened for rules, but hashed in full", () => {
  const event = stackEvent("csharp", { function: "Till.Open (Key key)" });
  both.hashes({ ...event, fingerprint: ["{{ function }}"] }, "Till.Open");
  both.hashes(event, "Till.Open (Key key)");
});

test("other platforms, and frames that have a raw name, are left alone", () => {
  both.hashes(stackEvent("go", { function: "void open(int)" }), "void open(int)");
  both.hashes(stackEvent("native", { function: "open(int)", raw_function: "x" }), "open(int)");
  both.hashes(stackEvent("go", { function: "void open(int)", platform: "c" }), "open");
});
