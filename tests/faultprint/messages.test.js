import { test } from "node:test";
import { errorLike } from "../support/events.js";
import { assertApart, assertTogether } from "../support/grouping.js";

const logged = (message) => ({ message });
const stackless = (message) => ({ name: "Error", message });
const located = (message) => errorLike("Error", message, "book /srv/src/seats.js");

// Each is a sentence, then values that may stand in it.
const DATA = [
  [
    "job {} failed",
    "7",
    "-12.5",
    "0x7ffe12",
    "550e8400-e29b-41d4-a716-446655440000",
    "k7QwzT2mXr9vLp",
    "ORD-1234",
    "cus_NffrFeUfNVhibX",
    "deadbeefcafe",
  ],
  [
    "no route to {}",
    "10.0.0.1:80",
    "fe80::a:1",
    "aa:bb:cc:dd:ee:ff",
    "db.eu.internal",
    "mail.shop.co.uk",
    "https://a.test/x?y=1",
  ],
  ["cannot open {} for writing", "/var/log/app.log", "./a/b", "C:\\Temp\\x.txt", "src/cart.js"],
  ["mail to {} bounced", "ann@shop.test", "o.neil+x@mail.example.org"],
  ["gave up after {}", "5ms", "1.5 s", "3 minutes", "00:17", "2 GB"],
  [
    "expired at {}",
    "2026-03-11T09:45:02Z",
    "Mon, 04 Jan 2027 10:00:00 GMT",
    "Fri Jun 17 07:07:00 2005",
  ],
  ["stopped after {}", "1 retry", "3 retries"],
  ["dropped shards {} today", "[1]", "[1, 2, 3]"],
  ["sync ok={} next=1", "true", "false", "null"],
  ["login denied for {} from 10.0.0.1", "ann", "server", "Bob"],
  ["tunnel to {} closed", "t.co:443", "shop.museum:80", "10.0.0.1:22"],
  ["cannot install {}", "editor~4f2a~arm", "viewer~77~any"],
  ["no user {} here", "'ann'", "'bob'"],
  ["WHERE city = {} failed", "'oslo'", "'bern'"],
  ["用户{}不存在", "12345", "9"],
];

// Only where a stack says which function threw.
const VALUES = [
  ["Invalid amount: {}", "violet", "882,00", "NaN9"],
  ["We do not deliver to {}", "narnia", "Oslo"],
  ["Cannot find customer {}", "bruno", "17"],
  ["bad character ({}) in date", "a", "d", "7"],
  ["No rate loaded for {}", "harbor", "USD"],
  ["Invalid slug: {}", "red-shirt", "app/beta", "v2"],
  ["No ferry from {} to the island", "bergen", "Kiel"],
  ["{}", "'narnia'", "'mordor'", "'17'"],
  ["no such plan {}", "'gold'", '"x-9"', "gold"],
  ["Coupon {} has expired", "summer", "WINTER24"],
  ["GET /api/users/{}/orders returned 404", "ann", "77"],
  ["no seat\n{}", "  expected: aisle", "  expected: window"],
];

const DIFFERENT = [
  ["Request failed with status code 404", "Request failed with status code 503"],
  ["upstream responded with 502", "upstream responded with 429"],
  ["500 Internal Server Error", "501 Internal Server Error"],
  ["[Errno 111] connect", "[Errno 113] connect"],
  ["exited with code 1", "exited with code 137"],
  ["Minified React error #418", "Minified React error #425"],
  ["ORA-00942: failed", "ORA-01017: failed"],
  ["connect ECONNREFUSED 10.0.0.1:80", "connect ETIMEDOUT 10.0.0.1:80"],
  ["price must be >= 1", "price must be <= 100"],
  ["Failed to parse", "Failed to render"],
  ["upload failed: timeout", "upload failed: rejected"],
  ['column "shelf" does not exist', 'column "aisle" does not exist'],
  ["missing 'user_id'", "missing 'cart_id'"],
  ["Auth: Error (auth/invalid-email)", "Auth: Error (auth/wrong-password)"],
  ["call failed: THROTTLE", "call failed: NOAUTH"],
  ["read: ECONNRESET", "read: EPIPE"],
  ["'price'", "'quantity'"],
  ["assertion at cart.js:12", "assertion at user.js:12"],
  ["cannot decode utf8", "cannot decode base64"],
  ["addressLine1 is required", "addressLine2 is required"],
  ["Order total is missing", "Order date is missing"],
  ["用户12345不存在", "订单12345已取消"],
  ["Invalid query:\nno table", "Invalid query:\nno access"],
];

const filled = ([sentence, ...values]) => values.map((value) => sentence.replace("{}", value));

for (const row of DATA) {
  test(`data is masked in "${row[0]}"`, () => {
    for (const carrier of [logged, stackless, located]) assertTogether(...filled(row).map(carrier));
  });
}

for (const row of VALUES) {
  test(`with a stack, a value is masked in ${JSON.stringify(row[0])}`, () => {
    assertTogether(...filled(row).map(located));
  });
}

for (const messages of DIFFERENT) {
  test(`${JSON.stringify(messages[0])} is not ${JSON.stringify(messages[1])}`, () => {
    for (const carrier of [logged, stackless, located]) assertApart(...messages.map(carrier));
  });
}

test("without a stack, plain words, endpoints and file names all count", () => {
  assertApart(stackless("no such plan 'gold'"), stackless("no such plan 'basic'"));
  assertApart(
    stackless("GET /api/users/7 returned 404"),
    stackless("GET /api/orders/7 returned 404"),
  );
  assertApart(
    stackless("ENOENT: open '/srv/a/config.json'"),
    stackless("ENOENT: open '/srv/a/logo.png'"),
  );
  assertTogether(
    stackless("ENOENT: open '/srv/a/config.json'"),
    stackless("ENOENT: open '/opt/b/config.json'"),
  );
  assertTogether(
    stackless("GET https://a.test/api/users/7?x=1 failed"),
    stackless("GET https://b.test/api/users/8 failed"),
  );
});

test("a number that counts something is no code", () => {
  assertTogether(logged("received 500 rows"), logged("received 404 rows"));
  assertTogether(logged("bad zip code 10115"), logged("bad zip code 80331"));
  assertTogether(logged("error: 3 items failed"), logged("error: 4 items failed"));
});
