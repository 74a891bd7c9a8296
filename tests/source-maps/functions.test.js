import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import ts from "typescript";
import { findScopes, scopeAt } from "../../js/source-maps/functions.js";

// Each AT_name stands in the function of that name, and AT_ in an anonymous one or in none.
const SAMPLES = {
  declarations: `
    AT_; function outer(a = AT_outer) { if (a) { AT_outer } function* inner() { AT_inner } AT_outer }
    export default async function () { for await (const x of y) { AT_default } }
    const named = function own() { AT_own }, plain = async function* () { AT_plain };
    run(function () { AT_ }); exports.save = () => { AT_save };`,
  arrows: `
    const add = a => b => AT_, one = async ({ a = AT_one }) =>
      list
        .map(x => AT_)
        .join(AT_one)
    AT_
    const pick = ok ? x => AT_ : () => AT_;`,
  members: `
    class Cart extends mixin(Base) {
      lines = AT_Cart
      save = () => AT_save
      constructor() { AT_Cart }
      static async *items() { AT_items }
      get total() { switch (a) { case f(x): { AT_total } case g(x): return { a: AT_total } } }
      #check() { class Inner { constructor() { AT_Inner } } }
      [Symbol.iterator]() { AT_ }
      catch(error) { AT_catch }
    }
    const Shop = class { constructor() { AT_Shop } };
    const routes = { list() { AT_list }, "show": function () { AT_show }, edit: async x => AT_edit };`,
  literals: `
    function quoted() { a = "}"; b = '\\'}'; c = /[/}]\\/}/; d = e / 2; // }
      /* } */ f = \`} \${ g(\`\${ { h: () => AT_h } }\`) } \\\` \${AT_quoted}}\`; return /}/.test(AT_quoted) }
    AT_`,
  typescript: `
    function load<T extends { id: string }>(a: (x: T) => void): Promise<Map<string, T[]>> { AT_load }
    function curry(): (a: number) => void { AT_curry }
    function shape(x: unknown): { a: 1 } | null { AT_shape }
    const isCart = (x: unknown): x is Cart => AT_isCart;
    const handler: Handler<Cart, (a: 1) => void> = async <T,>(event: T): Promise<void> => { AT_handler }
    const hook: () => void = () => AT_hook;
    abstract class Repo<T extends { a: 1 }> implements Store<T> {
      abstract find(id: string): T;
      private readonly run: Task = () => AT_run;
      constructor(private db: Db) { AT_Repo }
      @Get("/") async list<U>(page?: number): Promise<U[]> { AT_list }
    }
    AT_`,
  jsx: `
    function Page({ items }) {
      return <p title="a" onClick={() => AT_}>Don't go :( <br /> 1) it's {AT_Page} <b>{a}</b></p>;
    }
    const Row = () => <li a={b} />; const Cell = () => <td a={b} />;
    const Note = () => <p>Well, then {AT_Note}</p>;
    AT_`,
  vue: `
    <template><p class="a" @click="go">It's (so) {{ total }}</p></template>
    <script>
    export default { methods: { go() { AT_go } } }
    </script>`,
};

for (const [kind, source] of Object.entries(SAMPLES)) {
  test(`functions are named in ${kind}`, () => {
    const scopes = findScopes(source);
    const marks = [...source.matchAll(/AT_(\w*)/g)];
    assert.deepEqual(
      marks.map(({ index }) => scopeAt(scopes, index)),
      marks.map(([, name]) => name),
    );
  });
}

function nameByParser(node) {
  const scope = ts.findAncestor(node, (at) => ts.isFunctionLike(at) || ts.isClassLike(at));
  if (scope === undefined) return "";
  const name = ts.getNameOfDeclaration(ts.isConstructorDeclaration(scope) ? scope.parent : scope);
  const isDefaultValue = ts.isParameter(scope.parent) || ts.isPropertyDeclaration(scope.parent);
  return (name ?? (isDefaultValue ? scope.parent.name : undefined))?.text ?? "";
}

test("every call in this package is in the function that TypeScript's parser finds", () => {
  const folder = new URL("../../js/", import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    /^(?!wasm).*\.js$/.test(name),
  );
  let calls = 0;
  for (const file of files) {
    const source = readFileSync(new URL(file, folder), "utf8");
    const scopes = findScopes(source);
    const visit = (node) => {
      if (ts.isCallExpression(node)) {
        const place = `${file}: ${node.getText().slice(0, 60)}`;
        assert.equal(scopeAt(scopes, node.expression.end), nameByParser(node), place);
        calls++;
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
  }
  assert.ok(calls > 500);
});

test("every cut of a sample is read to its end", () => {
  for (const source of Object.values(SAMPLES)) {
    for (let cut = 0; cut < source.length; cut++) {
      for (const part of [source.slice(0, cut), source.slice(cut)]) {
        assert.ok(findScopes(part).every(({ start }) => start < part.length));
      }
    }
  }
});
