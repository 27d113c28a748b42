// Starts the language server, which does all the work.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { languages } = require("./package.json").contributes;

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("lorax");
  // Maven runs a project's own wrapper and extensions.
  const caution = vscode.workspace.isTrusted ? [] : ["--no-maven"];
  const server = { command: settings.get("command"), args: [...settings.get("arguments"), ...caution] };
  // The server goes by a file's extension, and takes a text without one for Lorax.
  const documentSelector = [
    ...languages.map(({ id }) => ({ scheme: "file", language: id })),
    { scheme: "untitled", language: "lorax" },
  ];
  client = new LanguageClient("lorax", "Lorax", server, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Could not start ${server.command}; put its full path in the setting lorax.command.`);
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

exports.activate = (context) => {
  context.subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(() => stop().then(start)));
  return start();
};

exports.deactivate = stop;
