// Runs an extension with as little of VS Code's interface as its language client needs. It takes
// the extension's folder, the first settings as JSON, and then changes to them, one after another.
const Module = require("node:module");

const [folder, first, ...changes] = process.argv.slice(2);
const settings = JSON.parse(first);
const listeners = new Set();

// Can be called, extended or asked for any member, and does nothing.
function inert(members = {}) {
  const target = Object.assign(function nothing() {}, members);
  const proxy = new Proxy(target, {
    get: (_, name) =>
      typeof name === "symbol" || name === "then" ? undefined : (target[name] ?? inert()),
    apply: () => inert(),
    construct: (_, __, kind) => (kind === proxy ? inert() : Object.create(kind.prototype)),
  });
  return proxy;
}

const vscode = inert({
  version: "1.82.0",
  env: { appName: "host", language: "en" },
  window: inert({ showErrorMessage: async (message) => console.log(message) }),
  workspace: inert({
    textDocuments: [],
    workspaceFolders: [],
    rootPath: "",
    getConfiguration: () => ({ get: (name, otherwise) => settings[name] ?? otherwise }),
    onDidChangeConfiguration: (listener) => {
      listeners.add(listener);
      return { dispose: () => listeners.delete(listener) };
    },
  }),
});

const load = Module._load;
Module._load = (name, ...rest) => (name === "vscode" ? vscode : load(name, ...rest));

async function change(values) {
  Object.assign(settings, values);
  const affectsConfiguration = (section) =>
    Object.keys(values).some((name) => `lambdac.${name}`.startsWith(section));
  for (const listener of [...listeners]) {
    listener({ affectsConfiguration });
  }
  await new Promise(setImmediate);
}

async function main() {
  const extension = require(folder);
  await extension.activate({ subscriptions: [] });
  for (const values of changes) {
    await change(JSON.parse(values));
  }
  await extension.deactivate();
}

main();
