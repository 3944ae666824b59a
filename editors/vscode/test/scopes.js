// Prints as JSON the innermost TextMate scope of each character of each line of a file. It takes
// the folder of an extension and the file, and finds the grammar by the file's ending.
const { readFileSync } = require("node:fs");
const { extname, join } = require("node:path");
const oniguruma = require("vscode-oniguruma");
const { INITIAL, Registry } = require("vscode-textmate");

const [folder, file] = process.argv.slice(2);
const readJson = (name) => JSON.parse(readFileSync(join(folder, name), "utf8"));
const { languages, grammars } = readJson("package.json").contributes;

async function loadGrammar() {
  await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => readJson(grammars.find((each) => each.scopeName === scope).path),
  });
  const { id } = languages.find((each) => each.extensions.includes(extname(file).toLowerCase()));
  return registry.loadGrammar(grammars.find((each) => each.language === id).scopeName);
}

function scopesOfLines(grammar, lines) {
  let state = INITIAL;
  return lines.map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) =>
      Array.from(line.slice(startIndex, endIndex), () => scopes.at(-1)),
    );
  });
}

loadGrammar().then((grammar) => {
  console.log(JSON.stringify(scopesOfLines(grammar, readFileSync(file, "utf8").split("\n"))));
});
