// Runs the grammars in the engine that VS Code uses.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const { languages, grammars } = require("./package.json").contributes;

const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async (scope) => require(`./${grammars.find(({ scopeName }) => scopeName === scope).path}`),
});

// Each token as its text and its innermost scope.
async function tokenize(language, text) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((token) => [line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1)]);
  });
}

const PLAIN = "source";
const lorax = [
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
  ["dialect classic; int n;", "dialect", "keyword.other"],
  ["dialect classic; int n;", "int", "storage.type"],
  ["dialect french;", "dialect french;", PLAIN],
  ["// old\ndialect proposal;", "proposal", "constant.language"],
  ["dialect proposal;\nf(t) {\nreturn tree @ 0; }", "tree", PLAIN],
  ["dialect proposal;\nf(t) {\nreturn tree @ 0; }", "return", "keyword.control"],
  ["dialect proposal;\nf(t) {}", "f", "entity.name.function"],
  ["dialect proposal;\nfor (tree in children(t)) {}", "in", "keyword.control"],
  ["dialect proposal;\nfor (tree in children(t)) {}", "(tree", PLAIN],
  ["dialect proposal;\nx = list<3;", "list", PLAIN],
  ["dialect proposal;\nswitch(x) {}", "switch", "entity.name.function"],
  ["#!/usr/bin/env -S lorax run\nif", "#!/usr/bin/env -S lorax run", "comment.line.shebang"],
  ["x = xs\n#!b;", "#", "keyword.operator.tree"],
  ["import static java.lang.Math.*;", "import static", "keyword.other"],
  ["import java.util.*;", "java.util.*", "entity.name.namespace"],
  ["private enum op { Add }", "enum", "storage.type"],
  ["enum op\n{ Add }", "op", "entity.name.type"],
  ["final int N = 1;", "final", "storage.modifier"],
  ["for (final Map.Entry<K, V> e : es) {}", "final", "storage.modifier"],
  ["var (a, b) = pair;", "var", "storage.type"],
  ["var(a, b);", "var", "entity.name.function"],
  ["for ((k, v) in d) {}", "in", "keyword.control"],
  ["x = (double) n;", "double", "storage.type"],
  ["x = (double) + 1;", "(double)", PLAIN],
  ["return switch (f(')', x)) {", "switch", "keyword.control"],
  ["switch (a mod 2)\n{", "switch", "keyword.control"],
  ["if (switch(x)) {", "switch", "entity.name.function"],
  ["void switch(bool on) {", "switch", "entity.name.function"],
  ["case Num(n) when n > 0 -> 1;", "case", "keyword.control"],
  ["case Num(n) when n > 0 -> 1;", "when", "keyword.control"],
  ["case Num(n)\n  when (n > 0) -> 1;", "when", "keyword.control"],
  ["case when -> 1;", "when", PLAIN],
  ["case Add -> when(1);", "when", "entity.name.function"],
  ["case <a, b> -> 1;", "case", "keyword.control"],
  ["case -1 -> 1;", "case", "keyword.control"],
  ["case Add[a, ...rest] as sum -> 1;", "...", "keyword.operator"],
  ["case Add[a, ...rest] as sum -> 1;", "rest]", PLAIN],
  ["case Add[a, ...rest] as sum -> 1;", "as", "keyword.operator.word"],
  ["case 1 -> 2; default -> 3;", "default", "keyword.control"],
  ["map(xs, default -> 3);", "(xs, default", PLAIN],
  ["if (t instanceof Add[a, b]) {}", "instanceof", "keyword.operator.word"],
  ["x = var instanceof P;", "var", PLAIN],
  ...["yield 1;", "yield -n;", "yield <a, b>;", "yield (a + b) * 2;"].map((code) => [code, "yield", "keyword.control"]),
  ["if (bad) throw new Error();", "throw", "keyword.control"],
  ["throw(1);", "throw", "entity.name.function"],
  ...["do {", "do n++; while (n < 3);", "do\n{"].map((code) => [code, "do", "keyword.control"]),
  ...["try {", "try\n{", "try (var r = open()) {"].map((code) => [code, "try", "keyword.control"]),
  ["} catch (IOException | Error e) {", "catch", "keyword.control"],
  ["} finally {", "finally", "keyword.control"],
  ["void catch(Error e) {", "catch", "entity.name.function"],
  ["int try(int n) {", "try", "entity.name.function"],
  ..."as case catch default do enum final finally instanceof static switch throw try when yield".split(" ").flatMap((word) =>
    [`int ${word} = 1;`, `${word} -= 1;`, `${word} = 1;`, `x = ${word} - 1;`, `x = ${word} mod 2;`].map((code) => [code, word, PLAIN]),
  ),
  ...["0xFF_ffL", "0b1010", "1_000", "1.5d", "1.5f", "2d", "1e1_0f"].map((number) => [`x = ${number};`, number, "constant.numeric"]),
  ["xs#0.days", "days", "variable.other.property"],
  ...["\\b", "\\f"].map((escape) => [`c = '${escape}';`, escape, "constant.character.escape"]),
  ..."& | ^ ~ << >> >>> &= |= ^= %= <<= >>>=".split(" ").map((sign) => [`a ${sign} b`, sign, "keyword.operator"]),
];
const treepp = [
  ["(* a (* b *)\nif *) while", "if", "comment.block"],
  ["(* a (* b *)\nif *) while", "while", "keyword.control"],
  ['s = "(* a";', "(* a", "string.quoted.double"],
  ['s = "\\t\\r";', "\\t", "constant.character.escape"],
  ['s = "\\t\\r";', "\\r", "invalid.illegal"],
  ["Node<int> n = NULL;", "Node", "storage.type"],
  ["Node<int> n = NULL;", "int", "storage.type"],
  ["Node<int> n = NULL;", "NULL", "constant.language"],
  ["tuple<node<int>> all;", ">", PLAIN],
  ["func add<int>(int a) {}", "add", "entity.name.function"],
  ["t:3.data", "3", "constant.numeric"],
  ["t:3.data", "data", "variable.other.property"],
  ["t:n(t:1)", ":", "keyword.operator.tree"],
  ["t:n(t:1)", "n(t", PLAIN],
  ["x = 3. % y;", "3.", "constant.numeric"],
  ["x = 3. % y;", "%", "keyword.operator"],
  ["data = 1;", "data", PLAIN],
  ["for x in range(0, 3) {}", "in", "keyword.control"],
  ["for x in range(0, 3) {}", "range", "entity.name.function"],
  ["in = 1;", "in", PLAIN],
  ["if (a) continue;", "continue", "keyword.control"],
  ["continue = 1;", "continue", PLAIN],
  ...["<<+", ">> -", "<<", ">>", "<<^^", ">>^", "^^"].map((sign) => [`p ${sign} [0];`, sign, "keyword.operator.tree"]),
];
const groot = [
  ["(; a (; b\nif ;) val", "if", "comment.block"],
  ["(; a (; b\nif ;) val", "val", "storage.type"],
  ["x ;; if", ";; if", "comment.line.semicolon"],
  ["x ;) y", ";)", "invalid.illegal"],
  ["(define (has-key? t) t)", "has-key?", "entity.name.function"],
  ["(define twice (f x) x)", "twice", "entity.name.function"],
  ["(if-leaf x+1 a-mod)", "if-leaf", PLAIN],
  ["(if-leaf x+1 a-mod)", "x+1", PLAIN],
  ["(leaf? leaf)", "leaf?", PLAIN],
  ["(leaf? leaf)", "leaf", "constant.language"],
  ["(if !#t -5 -x)", "if", "keyword.control"],
  ["(if !#t -5 -x)", "#t", "constant.language"],
  ["(if !#t -5 -x)", "-5", "constant.numeric"],
  ["(if !#t -5 -x)", "-", "keyword.operator"],
  ["(+ 1x 2)", "1x", "invalid.illegal"],
  ["(elm t)", "elm", "keyword.operator.tree"],
  ["'('a' leaf leaf)", "'", "keyword.operator.tree"],
  ["'('a' leaf leaf)", "'a'", "string.quoted.single"],
  ["(printc '(')", "'('", "string.quoted.single"],
  ["(f ';' #f)", "#f", "constant.language"],
  ["(f '\\255' '\\256')", "'\\255'", "constant.character.escape"],
  ["(f '\\255' '\\256')", "'\\256'", "invalid.illegal"],
  ["(f '\\'')", "'\\''", "constant.character.escape"],
  ...["+", "-", "mod", "~", "!=", "<=", "=i", "!=i", "&&", "||"].map((sign) => [`(${sign} a b)`, sign, "keyword.operator"]),
];
const leftwrite = [
  ["%< a\nif %< while", "if", "comment.block"],
  ["%< a\nif %< while", "while", "keyword.control"],
  ["a % b ~ if", "%", "keyword.operator"],
  ["a % b ~ if", "~ if", "comment.line.tilde"],
  ['pt{"a\nif ~\\" HALT}', "if ~\\", "string.quoted.double"],
  ['pt{"a\nif ~\\" HALT}', "HALT", "keyword.control"],
  ["DEF f{a b}{ This }", "DEF", "storage.type"],
  ["DEF f{a b}{ This }", "f", "entity.name.function"],
  ["DEF f{a b}{ This }", "This", "variable.language"],
  ["def xs {a b}", "xs", PLAIN],
  ["set o.xs {1 2}", "set", "keyword.other"],
  ["set o.xs {1 2}", "o.xs", PLAIN],
  ["o.get {1}", "get", "entity.name.function"],
  ["if ok? {1}", "ok", PLAIN],
  ["if ok? {1}", "?", "keyword.operator"],
  ["if x 1 else {2}", "else", "keyword.control"],
  ["settle + x2", "settle", PLAIN],
  ["settle + x2", "x2", PLAIN],
  ["a#1.5", "1.5", "constant.numeric"],
  ["x = NULL", "NULL", "constant.language"],
  ['_include "dictionary.lr"', "_include", "keyword.control.import"],
];

for (const [language, cases] of Object.entries({ lorax, treepp, groot, leftwrite })) {
  for (const [code, word, scope] of cases) {
    test(`${word} in ${JSON.stringify(code)} is ${scope}.${language}`, async () => {
      assert.equal((await tokenize(language, code)).find(([text]) => text === word)?.[1], `${scope}.${language}`);
    });
  }
}

for (const { id, extensions, configuration } of languages) {
  test(`the ${id} of the gallery and the example has nothing invalid, and leaves nothing open`, async () => {
    const programs = ["gallery", "example-project/src/main/lorax/dev/lorax/example"]
      .map((folder) => path.join(__dirname, "../..", folder))
      .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
      .filter((file) => extensions.includes(path.extname(file)));
    assert.notEqual(programs.length, 0);
    for (const file of programs) {
      const tokens = await tokenize(id, `${fs.readFileSync(file, "utf8")}\nend`);
      assert.deepEqual(tokens.filter(([, scope]) => scope.startsWith("invalid")), [], file);
      assert.deepEqual(tokens.at(-1), ["end", `source.${id}`], file);
    }
  });

  test(`what the editor writes to comment out ${id} is a comment`, async () => {
    const [open, close] = require(`./${configuration}`).comments.blockComment;
    assert.deepEqual((await tokenize(id, `${open} if ${close}`))[1], ["if", `comment.block.${id}`]);
  });
}
