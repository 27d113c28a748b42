// Runs the grammar in the engine that VS Code uses.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const grammar = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async () => require("./syntaxes/lorax.tmLanguage.json"),
}).loadGrammar("source.lorax");

// Each token as its text and its innermost scope.
async function tokenize(text) {
  const lorax = await grammar;
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = lorax.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((token) => [line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1)]);
  });
}

const PLAIN = "source";
const cases = [
  ["tree<int> t(2);", "tree", "storage.type"],
  ["list<int> xs;", "list", "storage.type"],
  ["int list = 1;", "list", PLAIN],
  ["void main() {}", "void", "storage.type"],
  ["void main() {}", "main", "entity.name.function"],
  ["list<double> xs;", "double", "storage.type"],
  ["x = double(n);", "double", "storage.type"],
  ["int double = 2;", "double", PLAIN],
  ["var x = 1;", "var", "storage.type"],
  ["var = 1;", "var", PLAIN],
  ["private record P(int x);", "private", "storage.modifier"],
  ["record point(int x);", "point", "entity.name.type"],
  ["record = 1;", "record", PLAIN],
  ["import javax.swing.tree.TreeNode;", "javax.swing.tree.TreeNode", "entity.name.namespace"],
  ["import = 1;", "import", PLAIN],
  ["for (x in xs) {}", "in", "keyword.control"],
  ["for (tree<int> x in(xs)) {}", "in", "keyword.control"],
  ["for (int in = 0;;) {}", "in", PLAIN],
  ["f = new File(name);", "new", "keyword.other"],
  ["x = new mod 2;", "new", PLAIN],
  ["x = a mod b;", "mod", "keyword.operator.word"],
  ["big.mod(m);", "mod", "entity.name.function"],
  ["größe_if = 1;", "größe_if", PLAIN],
  ["t%0@ = null;", "%", "keyword.operator.tree"],
  ["t%0@ = null;", "null", "constant.language"],
  ["xs#0.pay", "0", "constant.numeric"],
  ["x = 4. + .7;", "4.", "constant.numeric"],
  ["x = 1.5e3;", "1.5e3", "constant.numeric"],
  ["x = 5L;", "5L", "constant.numeric"],
  ["x2 = 1;", "x2", PLAIN],
  ['s = "a // b";', "a // b", "string.quoted.double"],
  ["c = '\\'';", "\\'", "constant.character.escape"],
  ['s = "\\u00e9\\q";', "\\q", "invalid.illegal"],
  ['s = "unclosed\nreturn;', "return", "keyword.control"],
  ["/* /* one\nif */ while", "if", "comment.block"],
  ["/* /* one\nif */ while", "while", "keyword.control"],
];

for (const [code, word, scope] of cases) {
  test(`${word} in ${JSON.stringify(code)} is ${scope}`, async () => {
    assert.equal((await tokenize(code)).find(([text]) => text === word)?.[1], `${scope}.lorax`);
  });
}

test("the gallery has nothing invalid, and leaves nothing open", async () => {
  const gallery = path.join(__dirname, "../../gallery");
  const programs = fs.readdirSync(gallery).filter((name) => name.endsWith(".lrx"));
  assert.notEqual(programs.length, 0);
  for (const name of programs) {
    const tokens = await tokenize(`${fs.readFileSync(path.join(gallery, name), "utf8")}\nend`);
    assert.deepEqual(tokens.filter(([, scope]) => scope.startsWith("invalid")), [], name);
    assert.deepEqual(tokens.at(-1), ["end", "source.lorax"], name);
  }
});
