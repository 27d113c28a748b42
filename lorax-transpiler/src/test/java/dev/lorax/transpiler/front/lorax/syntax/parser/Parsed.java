package dev.lorax.transpiler.front.lorax.syntax.parser;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.front.lorax.syntax.Statement;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What the parser makes of a text, on a stack as large as the transpiler's. */
public record Parsed(FileSyntax syntax, List<Diagnostic> problems) {
    static final String FUNCTION_HEAD = "void f() { ";

    /** Statements, as the body of a function that starts on the same line. */
    static String inFunction(String statements) {
        return FUNCTION_HEAD + statements + "\n}";
    }

    public static Parsed file(String text) {
        return file(new SourceFile("test.lrx", null, text));
    }

    static Parsed file(SourceFile source) {
        return CompletableFuture.supplyAsync(
                        () -> here(source), task -> new Thread(null, task, "parser", 1L << 30).start())
                .join();
    }

    static Parsed here(SourceFile source) {
        List<Diagnostic> problems = new ArrayList<>();
        return new Parsed(Parser.parse(source, problems::add), problems);
    }

    static Parsed body(String statements) {
        return file(inFunction(statements));
    }

    List<Statement> statements() {
        return ((Declaration.Function) syntax.declarations().get(0)).body().statements();
    }

    /** Each error as {@code LINE:CODE}. */
    public List<String> errors() {
        return problems.stream()
                .map(problem -> problem.line() + ":" + problem.code().id())
                .toList();
    }
}
