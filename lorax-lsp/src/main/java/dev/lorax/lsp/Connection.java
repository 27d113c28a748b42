package dev.lorax.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/** Lets through the messages that the server supports and that are in their turn, and refuses or drops the rest. */
final class Connection {
    private enum State {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private static final Set<String> REQUESTS = Set.of(
            "initialize",
            "shutdown",
            "textDocument/codeAction",
            "textDocument/completion",
            "textDocument/definition",
            "textDocument/documentHighlight",
            "textDocument/documentSymbol",
            "textDocument/foldingRange",
            "textDocument/hover",
            "textDocument/inlayHint",
            "textDocument/prepareRename",
            "textDocument/references",
            "textDocument/rename",
            "textDocument/signatureHelp",
            "workspace/symbol");
    private static final Set<String> NOTIFICATIONS = Set.of(
            "initialized",
            "textDocument/didChange",
            "textDocument/didClose",
            "textDocument/didOpen",
            "textDocument/didSave",
            "workspace/didChangeWatchedFiles",
            "workspace/didChangeWorkspaceFolders");

    final LanguageClient client;

    private final MessageJsonHandler json;
    private final MessageConsumer out;
    private final Endpoint local;
    private final RemoteEndpoint remote;
    private State state = State.NEW;

    Connection(LanguageServer server, OutputStream output) {
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        json = new MessageJsonHandler(methods);
        out = new StreamMessageConsumer(output, json);
        local = ServiceEndpoints.toEndpoint(server);
        remote = new RemoteEndpoint(out, local);
        json.setMethodProvider(remote);
        client = ServiceEndpoints.toServiceObject(remote, LanguageClient.class);
    }

    /** Reads until the client says {@code exit} or hangs up. Tells whether it asked for a shutdown first. */
    boolean listen(InputStream input) {
        StreamMessageProducer reader = new StreamMessageProducer(input, json, this::receiveMalformed) {
            @Override
            protected void fireError(Throwable error) {
                refuse(
                        new RequestMessage(),
                        new ResponseError(ResponseErrorCode.ParseError, "not a JSON-RPC message", null));
            }

            @Override
            protected void fireStreamClosed(Exception cause) {}
        };
        reader.listen(message -> {
            if (message instanceof NotificationMessage notification && "exit".equals(notification.getMethod())) {
                reader.close();
            } else {
                receive(message);
            }
        });
        return state == State.SHUT_DOWN;
    }

    private void receive(Message message) {
        if (message instanceof RequestMessage request) {
            ResponseError objection = objection(request, hasParameters(request) ? null : "a parameter is missing");
            if (objection != null) {
                refuse(request, objection);
            } else {
                state = request.getMethod().equals("shutdown") ? State.SHUT_DOWN : State.SERVING;
                remote.consume(request);
            }
        } else if (!(message instanceof NotificationMessage notification)
                || "$/cancelRequest".equals(notification.getMethod())) {
            remote.consume(message);
        } else if (state == State.SERVING && NOTIFICATIONS.contains(notification.getMethod())) {
            local.notify(notification.getMethod(), notification.getParams());
        }
    }

    private void receiveMalformed(Message message, List<MessageIssue> issues) {
        if (message instanceof RequestMessage request) {
            refuse(request, objection(request, issues.get(0).getText()));
        }
    }

    private @Nullable ResponseError objection(RequestMessage request, @Nullable String flaw) {
        String method = String.valueOf(request.getMethod());
        if (state == State.NEW && !method.equals("initialize")) {
            return new ResponseError(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first", null);
        } else if (state == State.SHUT_DOWN) {
            return new ResponseError(ResponseErrorCode.InvalidRequest, "only `exit` may follow `shutdown`", null);
        } else if (state == State.SERVING && method.equals("initialize")) {
            return new ResponseError(ResponseErrorCode.InvalidRequest, "`initialize` may come only once", null);
        } else if (!REQUESTS.contains(method)) {
            return new ResponseError(ResponseErrorCode.MethodNotFound, "`" + method + "` is not supported", null);
        }
        return flaw == null ? null : new ResponseError(ResponseErrorCode.InvalidParams, method + ": " + flaw, null);
    }

    /** Those that the server cannot do without. */
    private static boolean hasParameters(RequestMessage request) {
        Object params = request.getParams();
        if (params instanceof TextDocumentPositionParams at) {
            return isNamed(at.getTextDocument())
                    && at.getPosition() != null
                    && !(at instanceof RenameParams rename && rename.getNewName() == null);
        } else if (params instanceof DocumentSymbolParams symbols) {
            return isNamed(symbols.getTextDocument());
        } else if (params instanceof FoldingRangeRequestParams folds) {
            return isNamed(folds.getTextDocument());
        } else if (params instanceof InlayHintParams hints) {
            return isNamed(hints.getTextDocument()) && isWhole(hints.getRange());
        } else if (params instanceof CodeActionParams actions) {
            return isNamed(actions.getTextDocument()) && isWhole(actions.getRange());
        } else if (params instanceof WorkspaceSymbolParams search) {
            return search.getQuery() != null;
        }
        return params instanceof InitializeParams || "shutdown".equals(request.getMethod());
    }

    private static boolean isWhole(@Nullable Range range) {
        return range != null && range.getStart() != null && range.getEnd() != null;
    }

    private static boolean isNamed(@Nullable TextDocumentIdentifier document) {
        return document != null && document.getUri() != null;
    }

    private void refuse(RequestMessage request, @Nullable ResponseError error) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(error);
        out.consume(response);
    }
}
