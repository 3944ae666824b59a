// Runs `lambdac lsp` for the files of lambdac's dialects, and again when its path is changed.
const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { contributes } = require("./package.json");

const documentSelector = contributes.languages.flatMap(({ id }) => [
  { language: id, scheme: "file" },
  { language: id, scheme: "untitled" },
]);

let client;
let lastChange = Promise.resolve();

function setting(name) {
  return workspace.getConfiguration("lambdac").get(name);
}

async function start(outputChannel) {
  const command = setting("path") || "lambdac";
  const options = {
    documentSelector,
    outputChannel,
    initializationOptions: () => ({ typed: setting("typed") }),
  };
  client = new LanguageClient("lambdac", "lambdac", { command, args: ["lsp"] }, options);
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`Cannot run '${command} lsp'. Set lambdac.path to the compiler.`);
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

async function sendSettings() {
  if (client?.isRunning()) {
    const settings = { lambdac: { typed: setting("typed") } };
    await client.sendNotification("workspace/didChangeConfiguration", { settings });
  }
}

// Each change waits for the one before it, so that two servers never run at once.
function inTurn(change) {
  lastChange = lastChange.then(change, change);
  return lastChange;
}

function activate(context) {
  const outputChannel = window.createOutputChannel("lambdac");
  const listener = workspace.onDidChangeConfiguration((event) => {
    if (event.affectsConfiguration("lambdac.path")) {
      inTurn(stop);
      inTurn(() => start(outputChannel));
    } else if (event.affectsConfiguration("lambdac.typed")) {
      inTurn(sendSettings);
    }
  });
  context.subscriptions.push(outputChannel, listener);
  return inTurn(() => start(outputChannel));
}

module.exports = { activate, deactivate: () => inTurn(stop) };
