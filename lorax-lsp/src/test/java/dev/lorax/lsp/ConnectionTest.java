package dev.lorax.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.lorax.lsp.maven.Maven;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order of messages, and the protocol's errors. */
class ConnectionTest {
    private static final String INITIALIZE = "{'id':1,'method':'initialize','params':{'capabilities':{}}}";
    private static final String SHUTDOWN = "{'id':9,'method':'shutdown'}";
    private static final String EXIT = "{'method':'exit'}";
    private static final String OPEN =
            "{'method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a','text':'int'}}}";
    private static final String SYMBOLS =
            "{'id':2,'method':'textDocument/documentSymbol','params':{'textDocument':{'uri':'untitled:a'}}}";

    private int status;

    @Test
    void nothingComesBeforeInitialize() {
        assertThat(talk(OPEN, SYMBOLS, SHUTDOWN, "{'id':3,'method':'unheard/of'}", INITIALIZE, EXIT))
                .containsExactly("1 ok", "2 -32002", "3 -32002", "9 -32002");
        assertThat(status).isOne();
    }

    @Test
    void nothingButExitComesAfterShutdown() {
        assertThat(talk(INITIALIZE, SHUTDOWN, OPEN, SYMBOLS, SHUTDOWN, "{'id':3,'method':'$/any'}", EXIT, SYMBOLS))
                .containsExactly("1 ok", "2 -32600", "3 -32600", "9 -32600", "9 ok");
        assertThat(status).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'initialize','params':{'capabilities':{}}                   | -32600
            'unheard/of'                                                | -32601
            '$/unheardOf'                                               | -32601
            '$/cancelRequest','params':{'id':1}                         | -32601
            'exit'                                                      | -32601
            'textDocument/formatting','params':{}                       | -32601
            'textDocument/codeLens','params':7                          | -32601
            'workspace/executeCommand','params':{'command':''}          | -32601
            'workspace/symbol','params':{}                              | -32602
            'textDocument/foldingRange','params':{}                     | -32602
            'textDocument/codeAction','params':{'textDocument':{'uri':'a:b'}} | -32602
            'textDocument/inlayHint','params':{'textDocument':{'uri':'a:b'},'range':{}} | -32602
            'completionItem/resolve','params':{'label':'a'}             | -32601
            'textDocument/hover'                                        | -32602
            'textDocument/hover','params':{'textDocument':{'uri':'a:b'}} | -32602
            'textDocument/hover','params':{'position':'here'}           | -32602
            """)
    void refusesARequest(String method, int code) {
        assertThat(talk(INITIALIZE, "{'id':2,'method':" + method + "}", SHUTDOWN))
                .containsExactly("1 ok", "2 " + code, "9 ok");
    }

    @Test
    void passesOverWhatItCannotUse() {
        assertThat(talk(
                        INITIALIZE,
                        "{'method':'$/any'}",
                        "{'method':'unheard/of'}",
                        "{'method':'textDocument/willSave','params':{}}",
                        "{'method':'textDocument/didOpen','params':7}",
                        "{'oops",
                        SHUTDOWN))
                .containsExactly("1 ok", "9 ok", "null -32700");
    }

    /** Gives each answer's id and error code, and requires that nothing is logged. */
    private List<String> talk(String... messages) {
        String input = Stream.of(messages)
                .map(message -> ("{'jsonrpc':'2.0'," + message.substring(1)).replace('\'', '"'))
                .map(json -> "Content-Length: " + json.length() + "\r\n\r\n" + json)
                .collect(Collectors.joining());
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        StreamHandler handler = new StreamHandler(log, new SimpleFormatter());
        Logger.getLogger("").addHandler(handler);
        try {
            status = Editor.serve(new ByteArrayInputStream(input.getBytes(UTF_8)), output, new Maven(Map.of(), false));
        } finally {
            Logger.getLogger("").removeHandler(handler);
            handler.close();
        }
        assertThat(log.toString(UTF_8)).isEmpty();
        return Stream.of(output.toString(UTF_8).split("Content-Length: \\d+"))
                .skip(1)
                .map(json -> JsonParser.parseString(json).getAsJsonObject())
                .map(answer -> answer.get("id") + " "
                        + (answer.has("error") ? answer.getAsJsonObject("error").get("code") : "ok"))
                .sorted()
                .toList();
    }
}
