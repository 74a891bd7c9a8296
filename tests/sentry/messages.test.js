import { test } from "node:test";
import { versions } from "../support/sentry.js";

const { v24, v26, both } = await versions();

/** A row is a message and what it becomes: one text for both versions, or one for each. */
function testMessages(title, rows) {
  test(title, () => {
    for (const [message, in2024 = message, in2026 = in2024] of rows) {
      v24.hashes({ message }, in2024);
      v26.hashes({ message }, in2026);
    }
  });
}

testMessages("a message is cut to two lines that are not blank", [
  [" one\n two "],
  ["one\n", "one..."],
  ["one\r\ntwo", "one\ntwo..."],
  ["\n \u3000\none\u2028two\x1cthree", "one\ntwo..."],
  ["one\x1ftwo\u00a0three"],
  [" ", "..."],
]);

testMessages("2024 cuts first, and 2026 replaces first", [
  ["a='x\ny\nz' b", "a='x\ny...", "a=<quoted_str> b"],
]);

testMessages("emails, URLs and host names", [
  ["to=o'neil+x@mail.shop.test.", "<email>."],
  ["@here and a@"],
  ["see (wss://a.test/x?y) now", "see (<url> now"],
  ["http://a b c", "<url> c"],
  ["xhttp://a/b and http:///a"],
  ["cart.total.net.id", "<hostname>.id"],
  ["SHOP.COM shop.Com shop.comb", "<hostname> shop.Com shop.comb"],
  [`${"z".repeat(63)}.org`, "<hostname>"],
  [`${"z".repeat(64)}.org`],
]);

testMessages("IP addresses", [
  ["at 10.0.0.255:80", "at <ip>:<int>"],
  ["at 10.0.0.256", "at <float>.<float>"],
  ["at 1:2:3:4:5:6:7:ffff", "at <ip>"],
  ["at fe80::1ff", "at <ip>1ff", "at <ip>"],
  ["at fe80::1ff:fe23", "at <ip>1ff:fe23", "at <ip>:<hex>"],
  ["at ::1", "at <ip>"],
  ["at ::ffff:10.0.0.1", "at <ip>.<float>.<int>", "at <ip>.<float>.<int>"],
  ["Till::open", "Till<ip>open", "Till::open"],
  ["a :: b", "a <ip> b"],
]);

const HEX = "0a1b2c3d4e5f60718293a4b5c6d7e8f9";

testMessages("identifiers", [
  ["id 0A1B2C3D-0a1b-4c3d-8e5f-0a1b2c3d4e5f", "id <uuid>"],
  [`id ${HEX}0a1b2c3d ${HEX.toUpperCase()}`, "id <sha1> <md5>"],
  [`id x${HEX}`],
  [`00-${HEX}-0a1b2c3d4e5f6071-01`, "<int>-<md5>-0a1b2c3d4e5f6071<int>", "<traceparent>"],
  [`1-0a1b2c3d-${HEX.slice(0, 24)}`, `<int>-0a1b2c3d-${HEX.slice(0, 24)}`, "<traceparent>"],
  [`tx${HEX.slice(0, 21)}-a1b2c3d4e5!x y`, undefined, "<swift_txn_id> y"],
  ["at 0XdeadBEEF", "at <hex>"],
  ["a1b2 A1B2C3 a1B2 face a1b", undefined, "<hex> <hex> a1B2 face a1b"],
  ["deadbeef -c0ffee x-c0ffee", undefined, "<hex> <hex> x-<hex>"],
  ["c0ffee1 C0FFEE1 defaced", undefined, "<git_sha> C0FFEE1 defaced"],
]);

testMessages("dates and times", [
  ["Tue, 3 Mar 26 4:05 +0130", "<date>"],
  ["Tue, 03 Mar 2026 04:05:06 UTC", "<date>C"],
  ["Tue Mar 03, 2026 or Mar 03, 26", "<date> or <date>"],
  ["Tuesday, 03-Mar-26 04:05:06 PDT", "<date>"],
  ["Tue, 03-Mar-26 04:05:06 GMT", "Tue, <int>-Mar<int> <date> GMT", "<date>"],
  ["2026-03-03T04:05:06.789+01:00", "<date>"],
  [
    "Tue Mar 03 2026 04:05:06 GMT+0100 (Some Time)",
    "Tue Mar <int> <int> <date> GMT+<int> (Some Time)",
    "<date>",
  ],
  ["20260303T040506Z", undefined, "<date>"],
  ["2026-03-03 04:05", "<date> <date>", "<date>"],
  ["20260303\t04:05:06.7", "<date>"],
  ["at 4:05PM, 11:05 am", "at <date>, <date> am", "at <date>, <date>"],
  ["at 23:59 or 24:61", "at <date> or <date>", "at <date> or <int>:<int>"],
  ["at 29:00:00", "at <date>"],
  ["on 2026-03-03", "on <date>"],
  ["Tue  Mar  3 04:05:06  2026", "<date>"],
  ["3  Mar 2026 23:59:60 EST", "<date>"],
  ["datetime.datetime(2026, 3, 3) x)", "<date> x)"],
]);

testMessages("numbers and durations", [
  ["250ms 2.5s", "<duration> <duration>"],
  ["120s", "12<duration>", "<duration>"],
  ["3sec"],
  ["-2.5 x-2.5 2.5x", "<float> x<float> <int>.5x"],
  ["-7 utf-8 x7 7_", "<int> utf<int> x7 7_", "<int> utf-<int> x7 7_"],
  ["1234567 12345678", "<int> <int>", "<int> <hex>"],
]);

testMessages("values after an equals sign", [
  [`a="x y" b='' c = 'z'`, `a=<quoted_str> b='' c = 'z'`],
  ["a=False b=trueish c=TRUE", "a=<bool> b=<bool>ish c=TRUE"],
]);

testMessages("digits, word characters and whitespace are Unicode's", [
  ["rows ١٢٣ and ４５.６", "rows <int> and <float>"],
  ["é1 1é 行1 ²1 𐐀1"],
  ["«1» 1… 😀1", "«<int>» <int>… 😀<int>"],
  ["http://a.test/x\u2009y", "<url>\u2009y"],
]);

test("the digits of many scripts make numbers", () => {
  const zeros = [0x660, 0x966, 0xe50, 0x1946, 0xa620, 0xff10, 0x104a0, 0x1d7ce, 0x1e950, 0x1fbf0];
  for (const zero of zeros) {
    both.hashes({ message: `${String.fromCodePoint(zero, zero + 9)} x` }, "<int> x");
  }
});

test("text that almost fits a form again and again is left as it is", () => {
  for (const piece of ["z.", "z", "datetime.datetime(", "Mar \t"]) {
    const message = `@:. ${piece.repeat(8000 / piece.length)}`;
    both.hashes({ message }, message);
  }
});
