// Starts the language server, which does all the work.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const settings = vscode.workspace.getConfiguration("lorax");
  // Maven runs a project's own wrapper and extensions.
  const caution = vscode.workspace.isTrusted ? [] : ["--no-maven"];
  const server = { command: settings.get("command"), args: [...settings.get("arguments"), ...caution] };
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "lorax" }));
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
