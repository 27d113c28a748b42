// Starts the language server, which does all the work.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async () => {
  const settings = vscode.workspace.getConfiguration("lorax");
  const server = { command: settings.get("command"), args: settings.get("arguments") };
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "lorax" }));
  client = new LanguageClient("lorax", "Lorax", server, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Could not start ${server.command}; put its full path in the setting lorax.command.`);
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
